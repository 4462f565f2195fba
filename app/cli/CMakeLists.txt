add_executable(auscult-cli
    analyze.cpp batch.cpp bench.cpp calibrate.cpp classify.cpp command.cpp denoise.cpp devices.cpp
    evaluate.cpp evaluate_appraisals.cpp evaluate_findings.cpp evaluate_pairs.cpp
    evaluate_sources.cpp exam.cpp examinations.cpp figure.cpp finding_lines.cpp headphones.cpp
    index.cpp keyboard.cpp labels.cpp library.cpp library_add.cpp library_agreement.cpp
    library_export.cpp library_import.cpp library_list.cpp library_options.cpp main.cpp
    method_choice.cpp methods.cpp organ_choice.cpp outputs.cpp record.cpp report.cpp reports.cpp
    results_file.cpp samples.cpp score_lines.cpp share.cpp tally.cpp train.cpp)
target_link_libraries(auscult-cli PRIVATE
    auscult_live auscult_report auscult_training CLI11::CLI11 nlohmann_json::nlohmann_json Qt6::Core)
target_compile_definitions(auscult-cli PRIVATE AUSCULT_VERSION="${PROJECT_VERSION}")
# The commands only call the core, and CLI11's templates compile much faster so.
target_compile_options(auscult-cli PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-O1>)
target_precompile_headers(auscult-cli PRIVATE <CLI/CLI.hpp> <nlohmann/json.hpp> <fmt/format.h>)
add_dependencies(auscult-cli auscult_torch)
