#include "app/cli/options/headphones.h"

#include "core/analysis/source/organ_guess.h"
#include "core/denoise/methods.h"
#include "core/dsp/levels.h"
#include "core/support/error.h"

#include <fmt/core.h>

namespace auscult::cli {

Headphones::Headphones(CLI::App& app) : organ_choice_(app) {
    CLI::Option* const monitor =
        app.add_option("--monitor", method_, "Play the input through this denoiser meanwhile")
            ->expected(0, 1)
            ->default_str(live_method().id)
            ->type_name("METHOD")
            ->check(id_in(methods()));
    app.add_option("--output", output_, "The device to play on")->needs(monitor);
    add_aid_options(app, monitor);
    model_options_.thread_count = 1; // threads that wait for a busy core would make it late
    add_model_options(app, model_options_);
    app.get_option("--threads")->description("1 by default");
}

void Headphones::add_aid_options(CLI::App& app, CLI::Option* monitor) {
    const std::map<std::string, Band> bands{
        {"bell", bell_band}, {"diaphragm", diaphragm_band}, {"extended", extended_band}};
    ListeningAids& aids = choice_.aids;
    app.add_option_function<double>(
           "--volume", [this](double db) { choice_.volume = db_to_amplitude(db); }, "In dB")
        ->check(between(-60, 40))
        ->needs(monitor);
    app.add_option_function<std::string>(
           "--filter", [&aids, bands](const std::string& name) { aids.band = bands.at(name); },
           "Hear only this band")
        ->check(CLI::IsMember(bands))
        ->needs(monitor);
    app.add_option("--notch", aids.notch_hz, "Take out the mains at this many Hz")
        ->check(CLI::IsMember({50, 60}))
        ->needs(monitor);
    app.add_flag("--half-speed", aids.is_half_speed, "At the same pitch, skipping to keep up")
        ->needs(monitor);
    app.add_flag("--for-speakers", aids.is_for_speakers, "Shift the sound up, which alters it")
        ->needs(monitor);
}

void Headphones::start(AudioSystem& audio, const Capture& capture) {
    if (method_.empty())
        return;
    models_ = std::make_shared<const ModelStore>(model_options_);
    print_message("use headphones: through loudspeakers the stethoscope can howl");
    if (choice_.aids.is_for_speakers)
        print_message("the sound is altered for speakers, so do not judge it by its pitch");
    monitor_.emplace(capture.live_sound(), audio.open_output(output_), choice_);
    keyboard_.emplace();
    const auto& organs = method_called(method_).organs;
    is_guessing_ = !organ_choice_.given() && organs.size() > 1;
    unjudged_.rate_hz = capture.format().rate_hz;
    use_organ(organ_choice_.given().value_or(organs.front()));
}

void Headphones::stop() {
    monitor_.reset();
    keyboard_.reset();
}

void Headphones::use_organ(Organ organ) {
    organ_ = organ;
    monitor_->set_denoiser(
        [models = models_, &method = method_called(method_)] { return method.make(*models); },
        organ);
}

void Headphones::tend(const CaptureStatus& capture_status) {
    if (!monitor_)
        return;
    obey_keys();
    if (is_guessing_)
        guess_organ(capture_status.fresh);
    try {
        report(monitor_->poll());
    } catch (const Error& error) {
        print_message(error.what());
        has_failed_ = true;
        stop();
    }
}

void Headphones::guess_organ(std::span<const float> fresh) {
    unjudged_.samples.insert(unjudged_.samples.end(), fresh.begin(), fresh.end());
    if (unjudged_.seconds() < 4)
        return;
    try {
        Progress progress;
        const OrganGuess guess = auscult::guess_organ(*models_, unjudged_, progress);
        unjudged_.samples.clear();
        if (guess.is_in_doubt && !std::exchange(is_in_doubt_, true)) {
            print_message("this could be a heart or lungs, so nothing is removed until that is "
                          "clear; --organ settles it");
            apply_choice();
        }
        if (!guess.is_sure)
            return;
        print_message(fmt::format("guessed to be a {} sound", id_of(guess.organ)));
        if (guess.organ != organ_)
            use_organ(guess.organ);
    } catch (const Error& error) {
        print_message(fmt::format("taken as a heart sound, for want of a guess: {}", error.what()));
    }
    is_guessing_ = is_in_doubt_ = false;
    apply_choice();
}

void Headphones::apply_choice() {
    Monitor::Choice choice = choice_;
    if (is_in_doubt_)
        choice.strength = 0;
    monitor_->choose(choice);
}

void Headphones::obey_keys() {
    constexpr std::array names{"A, the original", "B, denoised", "C, what is removed"};
    // A few at a time, since standard input may be endless.
    for (int count = 0; count < 8; ++count) {
        const int track = keyboard_->next().value_or(' ') - 'a';
        if (track < 0 || track >= std::ssize(names))
            continue;
        choice_.track = static_cast<Track>(track);
        apply_choice();
        print_message(fmt::format("you hear {}", names[track]));
    }
}

void Headphones::report(const Monitor::Status& status) {
    if (status.is_denoising && !std::exchange(has_told_delay_, true))
        print_message(fmt::format("{} is on, {:.0f} ms behind; A is the original, B denoised",
                                  method_, 1000 * status.delay_s));
    if (status.fell_behind)
        print_message("the denoiser fell behind, so you hear the original until it catches up");
    if (status.denoiser_failure) {
        print_message("you hear the original, since the denoiser failed: " +
                      *status.denoiser_failure);
        has_failed_ = true;
    }
}

} // namespace auscult::cli
