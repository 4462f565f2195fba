#include "core/neural/torch/models/spectrum_losses.h"

#include "core/neural/deep_filter_layout.h"

#include <torch/fft.h>

#include <numbers>

namespace auscult {
namespace {

using torch::Tensor;

/// The sound of [batch, 2, frames, bins], as FrameTransform would make it, without its ends.
Tensor waveform_of(const Tensor& spectra) {
    constexpr std::int64_t hop = deep_filter_layout::bins - 1;
    const Tensor places = torch::arange(2 * hop, spectra.options());
    const Tensor window = (places * (std::numbers::pi / (2 * hop))).sin();
    const Tensor frames =
        torch::fft::irfft(torch::complex(spectra.select(1, 0), spectra.select(1, 1)), 2 * hop, -1,
                          "forward")
            .roll(hop, 2) *
        window;
    return (frames.slice(1, 1).slice(2, 0, hop) + frames.slice(1, 0, -1).slice(2, hop)).flatten(1);
}

/// [bins, bands]: 1 where the bin lies in the band.
Tensor band_members(const torch::TensorOptions& options) {
    constexpr auto edges = deep_filter_layout::loss_band_edges;
    Tensor members = torch::zeros({deep_filter_layout::bins, std::ssize(edges) - 1}, options);
    for (std::int64_t band = 0; band < members.size(1); ++band)
        members.select(1, band).slice(0, edges[band], edges[band + 1]).fill_(1);
    return members;
}

} // namespace

Tensor spectrum_snr_loss(const Tensor& output, const NamedTensors& batch) {
    return snr_loss(waveform_of(output - batch.at("target")).square().mean(1),
                    batch.at("reference"));
}

Tensor bedside_loss(const Tensor& output, const NamedTensors& batch) {
    const Tensor& target = batch.at("target");
    const Tensor& regions = batch.at("regions");
    const Tensor error = (output - target) * regions.sum(1).unsqueeze(1).unsqueeze(3);
    // The part of the error that points against the target is sound that was lost.
    const Tensor size = (target.square().sum(1) + 1e-20).sqrt();
    const Tensor shortfall = (-(error * target).sum(1) / size).relu();
    const Tensor lost = shortfall.square() * batch.at("caution").unsqueeze(2);
    // Losing all of a finding weighs as much as this many decibels of SNR.
    constexpr double finding_weight = 12;
    const Tensor findings_lost =
        (batch.at("findings") * (shortfall / size).clamp_max(1)).sum({1, 2});

    // Four times a frame's energy is its sound's mean square.
    const Tensor whole = waveform_of(error).square().mean(1) + 4 * lost.sum(2).mean(1);
    const Tensor whole_db = 10 * (whole / batch.at("reference") + 1e-3).log10();

    // A logarithm here would reward the gamble that a soft murmur is noise.
    const Tensor parts =
        regions.matmul((error.square().sum(1) + lost).matmul(band_members(output.options())));
    const Tensor relative = (parts / batch.at("part_references") + 3e-3).sqrt();
    return (batch.at("whole_weight") * whole_db + finding_weight * findings_lost +
            (batch.at("part_weights") * relative).sum({1, 2}))
        .mean();
}

} // namespace auscult
