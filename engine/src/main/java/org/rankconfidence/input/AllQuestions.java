package org.rankconfidence.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.Warning;
import org.rankconfidence.guess.Guess;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.layout.Wanted;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Warnings;
import org.rankconfidence.work.Words;

/** Reads all of a guess's plans in one scan of the table. A question that cannot be read does not stop the others. */
final class AllQuestions {
    private final Guess guess;
    private final Job job;
    private final List<Question> questions = new ArrayList<>();

    private static final class Question {
        private final String title;
        private final Warnings warnings = new Warnings();
        private @Nullable Pass pass;
        private Input.@Nullable Part part;
        private @Nullable RankingException fault;

        Question(String title) {
            this.title = title;
        }

        void add(InputRows rows) {
            try {
                if (pass != null) {
                    pass.reader().add(rows);
                }
            } catch (RankingException e) {
                fail(e);
            }
        }

        void finish() {
            try {
                if (pass != null) {
                    // Its job has one thread, so all that is left to do is to store the last rows.
                    pass.reader().during(() -> {});
                    part = pass.finish(List.of(title));
                }
            } catch (RankingException e) {
                fail(e);
            }
        }

        void fail(RankingException e) {
            fault = e;
            pass = null;
        }
    }

    AllQuestions(Guess guess, Function<Plan, Wanted> wanted, Job job) {
        this.guess = guess;
        this.job = job;
        for (Plan plan : guess.plans()) {
            Question question = new Question(plan.title());
            questions.add(question);
            try {
                question.pass = new Pass(guess, plan, wanted.apply(plan), job.nested(), question.warnings);
            } catch (RankingException e) {
                question.fail(e);
            }
        }
    }

    /** Takes the user's own options. It throws only where no question can be read. */
    Input read(DataOptions options, Warnings warnings) {
        guess.table().rows().scan(job, rows -> {
            for (Question question : questions) {
                question.add(rows);
            }
            return true;
        });
        questions.forEach(Question::finish);
        List<Question> read =
                questions.stream().filter(question -> question.part != null).toList();
        for (Question question : questions) {
            if (question.fault != null) {
                String reason = Words.quote(question.title) + " is not ranked. " + question.fault.getMessage();
                if (read.isEmpty()) {
                    throw new RankingException("No question can be ranked. " + reason, question.fault);
                }
                warnings.add(new Warning(Warning.Kind.QUESTION_NOT_RANKED, "Question " + reason));
            }
        }
        gatherWarnings(read, warnings);
        List<Input.Part> parts = read.stream()
                .map(question -> Objects.requireNonNull(question.part))
                .toList();
        return new Input(
                Readings.ofAll(
                        options,
                        read.stream().map(question -> question.title).toList(),
                        parts.stream().map(Input.Part::reading).toList()),
                parts);
    }

    /** A warning that several questions share is given once. */
    private static void gatherWarnings(List<Question> read, Warnings warnings) {
        Map<Warning, List<String>> titles = new LinkedHashMap<>();
        for (Question question : read) {
            for (Warning warning : question.warnings.toList()) {
                titles.computeIfAbsent(warning, key -> new ArrayList<>()).add(question.title);
            }
        }
        titles.forEach((warning, some) -> warnings.add(
                some.size() == read.size()
                        ? warning
                        : new Warning(
                                warning.kind(),
                                (some.size() == 1 ? "Question " : "Questions ") + Words.list(some) + ": "
                                        + warning.message())));
    }
}
