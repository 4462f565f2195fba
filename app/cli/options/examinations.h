#pragma once

#include "app/cli/options/organ_choice.h"
#include "core/domain/site_names.h"
#include "core/workflow/examination.h"

namespace auscult::cli {

/// What `exam` and `share` share: they take a folder, or one file, as an examination.
class Examiner {
public:
    /// Declares --organ, --site, --patient, --date, --method, --channel and the model options.
    explicit Examiner(CLI::App& app);

    [[nodiscard]] const ModelStore::Options& model_options() const { return models_; }
    [[nodiscard]] const std::optional<Organ>& organ() const { return organ_choice_.given(); }
    [[nodiscard]] DenoiserChoice denoiser() const;

    /// A file that cannot be read is told of, counts as a site that cannot be assessed, and makes
    /// `status` a failure. Throws a FileError for a folder with no sound.
    [[nodiscard]] Examination examine(const std::filesystem::path& path, const ModelStore& models,
                                      ExitStatus& status) const;

private:
    void take_alias(const std::string& text);

    OrganChoice organ_choice_;
    SiteAliases aliases_;
    VisitKey visit_;
    std::optional<Method> method_;
    std::optional<int> channel_;
    ModelStore::Options models_ = ModelStore::installed();
};

} // namespace auscult::cli
