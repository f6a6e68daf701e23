/** JMH benchmarks and their made-up tables. The script {@code bench/speed} runs them beside the baselines. */
@NullMarked
package org.rankconfidence.bench;

import org.jspecify.annotations.NullMarked;
