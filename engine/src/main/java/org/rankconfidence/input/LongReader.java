package org.rankconfidence.input;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.rankconfidence.Best;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.RankerSorter;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Limits;
import org.rankconfidence.work.Words;

/** Reads a table in which a row holds a ranker, an entity and a value. */
final class LongReader {
    private final Source source;
    private final Column rankerColumn;
    private final Column entityColumn;
    private final ValueColumn values;
    private final Groups<Sheet> groups;
    private final RankerSorter sorter = new RankerSorter();
    private final int[] scratchEntities = new int[Limits.ENTITIES];
    private final double[] scratchValues = new double[Limits.ENTITIES];

    private record Sheet(Names entities, Names rankers, List<Ballot> ballots) {}

    LongReader(Source source) {
        this.source = source;
        this.rankerColumn = source.roles().require(Setting.RANKER, "the rankers");
        this.entityColumn = source.roles().require(Setting.ENTITY, "the entities");
        this.values = new ValueColumn(source.roles().require(Setting.VALUE, "the values"), source.parser());
        this.groups = new Groups<>(source, () -> new Sheet(new Names(source), new Names(source), new ArrayList<>()));
    }

    List<Group<Rankings>> read() {
        if (!source.read(this::add)) {
            return List.of();
        }
        Strays.refuse(List.of(values), source);
        warnOfAssumedRoles();
        warnOfDirection();
        ValueChecks.warn(List.of(values), source);
        return groups.finish(this::finish, Rankings::entities);
    }

    private void add(InputRows rows) {
        double value = values.read(rows);
        String ranker = source.name(rows, rankerColumn);
        String entity = source.name(rows, entityColumn);
        if (!Double.isNaN(value) && (ranker.isEmpty() || entity.isEmpty())) {
            throw new RankingException(Source.cell(rows, ranker.isEmpty() ? rankerColumn : entityColumn)
                    + " is blank, so the value " + Words.quote(source.name(rows, values.column())) + " belongs to no "
                    + (ranker.isEmpty() ? "ranker" : "entity") + ". Fill in the name, or remove the row.");
        }
        if (entity.isEmpty()) {
            return;
        }
        Sheet sheet = groups.of(rows);
        int entityNumber = sheet.entities().entityNumberOf(entity);
        if (!ranker.isEmpty()) {
            int rankerNumber = sheet.rankers().numberOf(ranker);
            if (rankerNumber == sheet.ballots().size()) {
                sheet.ballots().add(new Ballot());
            }
            sheet.ballots().get(rankerNumber).add(entityNumber, value, source);
        }
    }

    private Rankings finish(String group, Sheet sheet) {
        List<String> entities = sheet.entities().list();
        List<String> rankers = sheet.rankers().list();
        Panel panel = new Panel(source, sorter, source.highestIsBest());
        int[] lastRanker = new int[entities.size()];
        for (int ranker = 0; ranker < rankers.size(); ranker++) {
            Ballot ballot = sheet.ballots().get(ranker);
            for (int i = 0; i < ballot.size(); i++) {
                if (lastRanker[ballot.entity(i)] == ranker + 1) {
                    throw ratedTwice(group, rankers.get(ranker), entities.get(ballot.entity(i)));
                }
                lastRanker[ballot.entity(i)] = ranker + 1;
            }
            ballot.moveTo(panel, scratchEntities, scratchValues, source);
        }
        Names.warnOfSimilar(rankers, "rankers", group, source);
        Names.warnOfSummary(entities, "an entity", group, source);
        Names.warnOfSummary(rankers, "a ranker", group, source);
        return panel.finish(group, entities, rankers::get);
    }

    /** Finds the two rows again, since keeping the place of every row would cost more than its value. */
    private RankingException ratedTwice(String group, String ranker, String entity) {
        List<String> places = new ArrayList<>();
        source.look(rows -> {
            if (source.name(rows, rankerColumn).equals(ranker)
                    && source.name(rows, entityColumn).equals(entity)
                    && groups.nameOf(rows).equals(group)) {
                places.add(rows.place());
            }
            return places.size() < 2;
        });
        return new RankingException("Ranker " + Words.quote(ranker) + " (column " + rankerColumn.label() + ") rates "
                + Words.quote(entity) + " (column " + entityColumn.label() + ") twice" + Groups.within(group) + ", in "
                + String.join(" and ", places) + ". Merge such rows into one value, for example with a GroupBy node,"
                + " or rank each year or round alone with " + source.setting(Setting.GROUP) + ".");
    }

    private void warnOfAssumedRoles() {
        List<Setting> assumed = source.roles().assumed();
        if (!assumed.isEmpty()) {
            source.warn(
                    Warning.Kind.ASSUMED_COLUMNS,
                    "Going by their order alone, column " + rankerColumn.label() + " is read as the rankers, "
                            + entityColumn.label() + " as the entities and "
                            + values.column().label()
                            + " as the values. Confirm or change this with "
                            + assumed.stream().map(source::setting).collect(Collectors.joining(" and ")) + ".");
        }
    }

    private void warnOfDirection() {
        boolean highest = source.highestIsBest();
        if (!source.parser().hasScale()
                && values.column().suggests(highest ? Meaning.LOW_IS_GOOD : Meaning.HIGH_IS_GOOD)) {
            source.warn(
                    Warning.Kind.WRONG_DIRECTION,
                    "The " + (highest ? "highest" : "lowest") + " value in column "
                            + values.column().label()
                            + " is read as the best, though its name suggests the opposite. If so, "
                            + source.choose(highest ? Best.LOWEST : Best.HIGHEST) + ".");
        }
    }
}
