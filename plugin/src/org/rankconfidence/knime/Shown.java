package org.rankconfidence.knime;

import java.util.Arrays;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.rankconfidence.Setting;

/** Shows a setting only under the layouts that use it. */
abstract class Shown implements EffectPredicateProvider {
    private final Setting setting;

    Shown(Setting setting) {
        this.setting = setting;
    }

    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
        return dialog.getEnum(LayoutChoice.Current.class)
                .isOneOf(Arrays.stream(LayoutChoice.values())
                        .filter(layout -> layout.uses(setting))
                        .toArray(LayoutChoice[]::new));
    }

    interface CurrentScale extends ParameterReference<String> {}

    static final class Entity extends Shown {
        Entity() {
            super(Setting.ENTITY);
        }
    }

    static final class Ranker extends Shown {
        Ranker() {
            super(Setting.RANKER);
        }
    }

    static final class Value extends Shown {
        Value() {
            super(Setting.VALUE);
        }
    }

    static final class StandardError extends Shown {
        StandardError() {
            super(Setting.STANDARD_ERROR);
        }
    }

    static final class Count extends Shown {
        Count() {
            super(Setting.COUNT);
        }
    }

    static final class Columns extends Shown {
        Columns() {
            super(Setting.COLUMNS);
        }
    }

    static final class Best extends Shown {
        Best() {
            super(Setting.BEST);
        }

        /** A text scale has its own order. */
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return super.init(dialog)
                    .and(or(
                            dialog.getEnum(LayoutChoice.Current.class).isOneOf(LayoutChoice.SCORES),
                            dialog.getString(CurrentScale.class).matchesPattern("^\\s*$")));
        }
    }

    static final class Blanks extends Shown {
        Blanks() {
            super(Setting.BLANKS);
        }
    }

    static final class Scale extends Shown {
        Scale() {
            super(Setting.SCALE);
        }
    }

    static final class Criterion extends Shown {
        Criterion() {
            super(Setting.CRITERION);
        }
    }
}
