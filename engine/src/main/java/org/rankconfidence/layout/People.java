package org.rankconfidence.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rankconfidence.InputRows;

/** One group's rankers, where each has several rows. Rankers of one name in different clusters are different. */
final class People {
    private static final int BYTES_PER_PERSON = 170;

    private final Source source;
    private final Sampling sampling;
    private final Map<String, Person> byKey = new HashMap<>();
    private final List<Person> all = new ArrayList<>();

    /** Numbered from 0 up, in the order in which they appear. The cluster is empty text where there is none. */
    record Person(int number, String name, String cluster, double weight) {}

    People(Source source, Sampling sampling) {
        this.source = source;
        this.sampling = sampling;
    }

    /** The ranker of the current row. Throws if its weight is not that of its earlier rows. */
    Person of(String name, InputRows rows) {
        String cluster = sampling.cluster(rows);
        double weight = sampling.weight(rows);
        String key = cluster.isEmpty() ? name : cluster + '\0' + name;
        Person person = byKey.get(key);
        if (person == null) {
            source.reserve(BYTES_PER_PERSON + 2L * key.length());
            person = new Person(all.size(), name, cluster, weight);
            byKey.put(key, person);
            all.add(person);
        } else if (person.weight() != weight) {
            throw sampling.weightVaries(rows, name, person.weight());
        }
        return person;
    }

    List<Person> all() {
        return all;
    }

    List<String> names() {
        return all.stream().map(Person::name).toList();
    }
}
