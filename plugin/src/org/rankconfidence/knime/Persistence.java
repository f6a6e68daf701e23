package org.rankconfidence.knime;

import java.util.List;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.migration.ConfigMigration;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.migration.NodeParametersMigration;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.rankconfidence.knime.Choices.ColumnsChoice;
import org.rankconfidence.knime.Choices.NamesChoice;

/**
 * How settings are saved, and how those of older releases keep their results.
 *
 * <p>Never change a key. A new setting needs {@code @Migrate(loadDefaultIfAbsent = true)}, or a migration here if its
 * default would change an old result. Raise {@link #VERSION} when an older release would misread the settings.
 */
final class Persistence {
    static final int VERSION = 2;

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

    /** For a switch that changes only what the dialog shows, and so must not reset the node. */
    static final class NotSaved implements NodeParametersPersistor<Boolean> {
        @Override
        public Boolean load(NodeSettingsRO settings) {
            return false;
        }

        @Override
        public void save(Boolean value, NodeSettingsWO settings) {}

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

    /** With one row per rating, version 1 hid and ignored the chosen columns, which would now be read as criteria. */
    static final class ColumnsOfVersion1 implements NodeParametersMigration<ColumnsChoice> {
        @Override
        public List<ConfigMigration<ColumnsChoice>> getConfigMigrations() {
            return List.of(ConfigMigration.builder(settings -> ColumnsChoice.ALL_SUITABLE)
                    .withMatcher(settings -> settings.getInt(VERSION_KEY, VERSION) == 1
                            && LayoutChoice.LONG.name().equals(settings.getString("layout", "")))
                    .build());
        }
    }
}
