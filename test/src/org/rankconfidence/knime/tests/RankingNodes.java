package org.rankconfidence.knime.tests;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs a test with each of {@link Kind#RANKING}. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@EnumSource(
        value = Kind.class,
        names = {"ESTIMATOR", "INTERVALS"})
@interface RankingNodes {}
