package org.rankconfidence.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rankconfidence.InputRows;
import org.rankconfidence.Layout;
import org.rankconfidence.RankingException;
import org.rankconfidence.Repeats;
import org.rankconfidence.Setting;
import org.rankconfidence.rankings.RankerSorter;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.work.Words;

/** Reads a table in which a row holds a ranker, an entity and a value, or the criteria whose mean is the value. */
final class LongReader implements Reader {
    private final Source source;
    private final Column rankerColumn;
    private final RankerName rankerName;
    private final Column entityColumn;
    private final Criteria criteria;
    private final Sampling sampling;
    private final Groups<Sheet> groups;
    private final RankerSorter sorter = new RankerSorter();
    private final Ballot.Scratch scratch = new Ballot.Scratch();

    private record Sheet(Names entities, People rankers, List<Ballot> ballots) {}

    LongReader(Source source) {
        this.source = source;
        this.rankerColumn = source.plan().required(Setting.RANKER);
        this.rankerName = new RankerName(source.plan());
        this.entityColumn = source.plan().required(Setting.ENTITY);
        this.criteria = new Criteria(source);
        this.sampling = new Sampling(source);
        this.groups = new Groups<>(
                source, () -> new Sheet(new Names(source), new People(source, sampling), new ArrayList<>()));
    }

    @Override
    public Contents finish() {
        criteria.finish();
        return Contents.of(groups, this::finish, Optional.of(criteria.grid()));
    }

    @Override
    public void add(InputRows rows) {
        String ranker = rankerName.of(rows);
        if (source.sheet().rowsLeftOut().contains(ranker)) {
            return;
        }
        double value = criteria.read(rows);
        String entity = Source.name(rows, entityColumn);
        if (!Double.isNaN(value) && (ranker.isEmpty() || entity.isEmpty())) {
            throw new RankingException(Source.found(rows, ranker.isEmpty() ? rankerColumn : entityColumn)
                    + ", so the value " + Words.quote(Source.name(rows, criteria.filled())) + " belongs to no "
                    + (ranker.isEmpty() ? "ranker" : "entity") + ". Fill in the name, or remove the row."
                    + (ranker.isEmpty()
                            ? " To rank by the average of all the values, whoever gave them, "
                                    + source.choose(Layout.RATINGS) + "."
                            : ""));
        }
        if (entity.isEmpty()) {
            return;
        }
        Sheet sheet = groups.of(rows);
        int entityNumber = sheet.entities().entityNumberOf(entity);
        if (!ranker.isEmpty() && (!Double.isNaN(value) || sampling.isFilled(rows))) {
            int number = sheet.rankers().of(ranker, rows).number();
            if (number == sheet.ballots().size()) {
                sheet.ballots().add(new Ballot());
            }
            sheet.ballots().get(number).add(entityNumber, value, source);
        }
    }

    private Found finish(String group, Sheet sheet) {
        List<String> entities = sheet.entities().list();
        List<String> rankers = new ArrayList<>();
        Panel panel = new Panel(source, sorter, source.plan().highestIsBest());
        for (People.Person person : sheet.rankers().all()) {
            Ballot ballot = sheet.ballots().get(person.number());
            int repeated = ballot.repeatedEntity(scratch);
            if (repeated >= 0 && source.plan().options().repeats() == Repeats.REFUSE) {
                throw ratedTwice(group, person, entities.get(repeated));
            }
            if (repeated >= 0) {
                Demands.refuseMeans(
                        source,
                        "the repeated ratings of ranker " + Words.quote(person.name()) + " are averaged",
                        "To count each of them, " + source.choose(Layout.RATINGS));
                ballot.averageRepeats(scratch);
            }
            if (person.weight() > 0) {
                panel.describe(person.weight(), person.cluster());
                ballot.moveTo(panel, 1, source.sheet().reversed().contains(person.name()), scratch, source);
                rankers.add(person.name());
            }
        }
        return panel.finish(group, entities, rankers::get, rankers, "");
    }

    private RankingException ratedTwice(String group, People.Person ranker, String entity) {
        Twins twins = Twins.find(
                source,
                rows -> rankerName.of(rows).equals(ranker.name())
                        && Source.name(rows, entityColumn).equals(entity)
                        && Source.name(rows, source.plan().column(Setting.CLUSTER))
                                .equals(ranker.cluster())
                        && groups.nameOf(rows).equals(group));
        String average = " To average such rows, " + source.choose(Repeats.MEAN) + ".";
        String divide = twins.divider().isPresent()
                ? twins.groupAdvice(source)
                : " To rank each year or round alone, choose its column with " + source.setting(Setting.GROUP) + ".";
        boolean divideFirst = twins.divider()
                .filter(column -> column.suggests(Meaning.PERIOD, Meaning.SEGMENT))
                .isPresent();
        return new RankingException("Ranker " + Words.quote(ranker.name()) + " (column " + rankerColumn.label()
                + ") rates " + Words.quote(entity) + " (column " + entityColumn.label() + ") twice"
                + Groups.within(group) + ", in " + twins.places() + "."
                + (divideFirst ? divide + average : average + divide));
    }
}
