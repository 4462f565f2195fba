// The part of Library that concerns listening tests.

#include "core/library/rows.h"

namespace auscult {

std::vector<ListeningTest> Library::listening_tests() const {
    const Transaction transaction(file_, reading);
    std::vector<ListeningTest> tests;
    if (transaction.version() < desk_version)
        return tests;
    for (QSqlQuery rows =
             transaction.run("SELECT id, listener, seed, made_at FROM listening_tests ORDER BY id");
         rows.next();)
        tests.push_back(
            {rows.value(0).toInt(), text_at(rows, 1), rows.value(2).toInt(), text_at(rows, 3)});
    for (ListeningTest& test : tests)
        for (QSqlQuery rows = transaction.run("SELECT recording, organ, method, rating FROM trials "
                                              "WHERE test = ? ORDER BY position",
                                              test.id);
             rows.next();)
            test.trials.push_back({text_at(rows, 0),
                                   organ_called(text_at(rows, 1)).value_or(Organ::heart),
                                   text_at(rows, 2), rows.value(3).toInt()});
    return tests;
}

ListeningTest Library::add(ListeningTest test) const {
    const Transaction transaction(file_, writing);
    test.id = transaction
                  .run("INSERT INTO listening_tests (listener, seed, made_at) VALUES (?, ?, ?)",
                       test.listener, test.seed, test.made_at)
                  .lastInsertId()
                  .toInt();
    int position = 0;
    for (const Trial& trial : test.trials)
        transaction.run("INSERT INTO trials VALUES (?, ?, ?, ?, ?, ?)", test.id, position++,
                        trial.recording, std::string(id_of(trial.organ)), trial.method,
                        trial.rating);
    transaction.commit();
    return test;
}

void Library::rate(const ListeningTest& test, int position, int rating) const {
    const Transaction transaction(file_, writing);
    transaction.run("UPDATE trials SET rating = ? WHERE test = ? AND position = ?", rating, test.id,
                    position);
    transaction.commit();
}

} // namespace auscult
