package org.rankconfidence.knime;

import static org.rankconfidence.knime.LayoutChoice.HEAD_TO_HEAD;
import static org.rankconfidence.knime.LayoutChoice.LONG;
import static org.rankconfidence.knime.LayoutChoice.MAXDIFF;
import static org.rankconfidence.knime.LayoutChoice.RANKER_COLUMNS;
import static org.rankconfidence.knime.LayoutChoice.SCORES;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.migration.ConfigMigration;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.migration.NodeParametersMigration;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.rankconfidence.knime.Choices.ColumnsChoice;
import org.rankconfidence.knime.Choices.CriterionChoice;
import org.rankconfidence.knime.Choices.NamesChoice;

/**
 * How settings are saved, and how those of older releases keep their results.
 *
 * <p>Never change a key. A new setting needs {@code @Migrate(loadDefaultIfAbsent = true)}, or a migration here if its
 * default would change an old result. So does a setting that a layout starts to use. Raise {@link #VERSION} when an
 * older release would misread the settings.
 */
final class Persistence {
    static final int VERSION = 3;

    /** The suffix keeps it out of KNIME's list of flow variables. */
    private static final String VERSION_KEY = "settingsVersion_Internals";

    private Persistence() {}

    /** Always writes this release's version. KNIME's own persistor would write back the one that it loaded. */
    static final class Version implements NodeParametersPersistor<Integer> {
        @Override
        public Integer load(NodeSettingsRO settings) throws InvalidSettingsException {
            if (settings.getInt(VERSION_KEY) > VERSION) {
                throw new InvalidSettingsException(
                        "These settings were saved by a newer Rank Confidence. Update the extension to use them.");
            }
            return VERSION;
        }

        @Override
        public void save(Integer loaded, NodeSettingsWO settings) {
            settings.addInt(VERSION_KEY, VERSION);
        }

        @Override
        public String[][] getConfigPaths() {
            return new String[0][];
        }
    }

    /** For a field that changes only what the dialog shows, and so must not reset the node. */
    abstract static class Unsaved<T> implements NodeParametersPersistor<T> {
        @Override
        public void save(T value, NodeSettingsWO settings) {}

        @Override
        public String[][] getConfigPaths() {
            return new String[0][];
        }
    }

    /** Version 1 kept headers whole. */
    static final class NamesOfVersion1 implements DefaultProvider<NamesChoice> {
        @Override
        public NamesChoice getDefault() {
            return NamesChoice.FULL;
        }
    }

    /** A saved workflow keeps exactly its columns. */
    static final class DetailsOfVersion2 implements DefaultProvider<Boolean> {
        @Override
        public Boolean getDefault() {
            return false;
        }
    }

    /** Rank Comparison had no other criterion. */
    static final class ComparisonOfVersion2 implements DefaultProvider<CriterionChoice> {
        @Override
        public CriterionChoice getDefault() {
            return CriterionChoice.CPDP;
        }
    }

    /** Resets a setting that a layout hid and ignored, and would now act on. It may hold any earlier try. */
    private abstract static class Ignored<T> implements NodeParametersMigration<T> {
        private final T unset;
        private final Predicate<NodeSettingsRO> wasIgnored;

        Ignored(T unset, Predicate<NodeSettingsRO> wasIgnored) {
            this.unset = unset;
            this.wasIgnored = wasIgnored;
        }

        static Predicate<NodeSettingsRO> upTo(int version, LayoutChoice... layouts) {
            return settings -> settings.getInt(VERSION_KEY, VERSION) <= version
                    && Stream.of(layouts).anyMatch(layout -> layout.name().equals(settings.getString("layout", "")));
        }

        @Override
        public List<ConfigMigration<T>> getConfigMigrations() {
            return List.of(ConfigMigration.builder(settings -> unset)
                    .withMatcher(wasIgnored)
                    .build());
        }
    }

    static final class QuestionOfVersion2 extends Ignored<String> {
        QuestionOfVersion2() {
            super(ColumnRole.AUTOMATIC, upTo(2, RANKER_COLUMNS, LONG, SCORES, HEAD_TO_HEAD, MAXDIFF));
        }
    }

    static final class EntityOfVersion2 extends Ignored<String> {
        EntityOfVersion2() {
            super(ColumnRole.AUTOMATIC, upTo(2, HEAD_TO_HEAD));
        }
    }

    static final class ColumnsOfVersion2 extends Ignored<ColumnsChoice> {
        ColumnsOfVersion2() {
            super(ColumnsChoice.ALL_SUITABLE, upTo(1, LONG).or(upTo(2, HEAD_TO_HEAD)));
        }
    }

    static final class CountOfVersion2 extends Ignored<String> {
        CountOfVersion2() {
            super(ColumnRole.NONE, upTo(2, SCORES));
        }
    }

    /** Version 1 had no weights at all. */
    static final class WeightOfVersion2 extends Ignored<String> {
        WeightOfVersion2() {
            super(ColumnRole.NONE, upTo(1, LayoutChoice.values()).or(upTo(2, RANKER_COLUMNS)));
        }
    }
}
