package org.rankconfidence.input;

import static org.rankconfidence.input.Tables.untyped;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.MemoryTable;

/** Random judgements, which can be written in each layout with their rows and columns shuffled. */
public record Judgements(List<String> entities, List<Ranker> rankers, Random random) {
    /** Has one value for each entity, or null. */
    record Ranker(String name, String group, int count, List<Integer> values) {}

    /** Two rankers of each group place everything, so that every pair is compared. */
    public static Judgements random(long seed, boolean ties, int groups) {
        Random random = new Random(seed);
        List<String> entities = IntStream.range(0, random.nextInt(2, 9))
                .mapToObj(i -> "Dish " + i)
                .toList();
        double blankShare = random.nextInt(3) * 0.25;
        List<Ranker> rankers = new ArrayList<>();
        for (int i = 0, total = groups * random.nextInt(2, 12); i < total; i++) {
            List<Integer> values = new ArrayList<>(
                    IntStream.rangeClosed(1, entities.size()).boxed().toList());
            Collections.shuffle(values, random);
            boolean complete = i < 2 * groups;
            values.replaceAll(value -> ties ? random.nextInt(1, 4) : value);
            values.replaceAll(value -> complete || random.nextDouble() >= blankShare ? value : null);
            rankers.add(new Ranker("Judge " + i, "g" + i % groups, random.nextInt(complete ? 1 : 0, 4), values));
        }
        return new Judgements(entities, rankers, random);
    }

    public Judgements only(String group) {
        return new Judgements(
                entities,
                rankers.stream().filter(ranker -> ranker.group().equals(group)).toList(),
                random);
    }

    /** Each ranker as often as its count says. */
    public Judgements repeated() {
        List<Ranker> copies = new ArrayList<>();
        for (Ranker ranker : rankers) {
            for (int copy = 0; copy < ranker.count(); copy++) {
                copies.add(new Ranker(ranker.name() + "." + copy, ranker.group(), 1, ranker.values()));
            }
        }
        return new Judgements(entities, copies, random);
    }

    /** Has the columns "Zone" and "Times" if the options use them. Lists cannot hold ties. */
    public InputTable write(DataOptions data) {
        List<String> header = new ArrayList<>(List.of("Zone", "Times"));
        List<List<Object>> rows = new ArrayList<>();
        switch (data.layout()) {
            case RANKER_COLUMNS -> writeColumns(header, rows);
            case RANKER_ROWS -> {
                header.add("Judge");
                header.addAll(entities);
                rankers.forEach(ranker -> rows.add(row(ranker, ranker.values())));
            }
            case LONG -> {
                header.addAll(List.of("Judge", "Item", "Value"));
                for (Ranker ranker : rankers) {
                    for (int i = 0; i < entities.size(); i++) {
                        if (i == 0 || ranker.values().get(i) != null || random.nextBoolean()) {
                            rows.add(row(
                                    ranker,
                                    Arrays.asList(
                                            entities.get(i), ranker.values().get(i))));
                        }
                    }
                }
            }
            default -> writeLists(header, rows);
        }
        List<Integer> order = new ArrayList<>(IntStream.range(0, header.size())
                .filter(i -> i > 1 || (i == 0 ? data.groupColumn() : data.countColumn()).isPresent())
                .boxed()
                .toList());
        Collections.shuffle(order, random);
        Collections.shuffle(rows, random);
        InputTable table = MemoryTable.of(
                order.stream().map(header::get).toList(),
                rows.stream().map(row -> order.stream().map(row::get).toList()).toList());
        return random.nextBoolean() ? table : untyped(table);
    }

    private void writeColumns(List<String> header, List<List<Object>> rows) {
        header.add("Item");
        rankers.forEach(ranker -> header.add(ranker.name()));
        for (String group : rankers.stream().map(Ranker::group).distinct().toList()) {
            for (int i = 0; i < entities.size(); i++) {
                List<Object> row = new ArrayList<>(List.of(group, 1, entities.get(i)));
                for (Ranker ranker : rankers) {
                    row.add(ranker.group().equals(group) ? ranker.values().get(i) : null);
                }
                rows.add(row);
            }
        }
    }

    private void writeLists(List<String> header, List<List<Object>> rows) {
        boolean oneCell = random.nextBoolean();
        header.add("Judge");
        for (int place = 1; place <= (oneCell ? 1 : entities.size()); place++) {
            header.add(oneCell ? "Order" : "Choice " + place);
        }
        for (Ranker ranker : rankers) {
            List<String> list = IntStream.range(0, entities.size())
                    .filter(i -> ranker.values().get(i) != null)
                    .boxed()
                    .sorted(Comparator.comparing(ranker.values()::get))
                    .map(entities::get)
                    .toList();
            List<String> padded = Arrays.asList(Arrays.copyOf(list.toArray(String[]::new), entities.size()));
            rows.add(row(ranker, oneCell ? List.of(String.join(";", list)) : padded));
        }
    }

    private static List<Object> row(Ranker ranker, List<?> rest) {
        List<Object> row = new ArrayList<>(List.of(ranker.group(), ranker.count(), ranker.name()));
        row.addAll(rest);
        return row;
    }
}
