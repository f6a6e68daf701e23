package org.rankconfidence.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rankconfidence.table.Moment.Span;
import org.rankconfidence.table.Phrases.Hit;

/** A name taken apart into its numbers, its month or unit of time, and its other words. */
final class PeriodName {
    private static final int LONGEST = 120;
    private static final int MOST_DIGITS = 8;
    private static final int YEAR_DIGITS = 4;
    private static final int FIRST_YEAR = 1800;
    private static final int LAST_YEAR = 2100;
    /** As spreadsheets have it, 49 is 2049 and 50 is 1950. */
    private static final int PIVOT = 50;

    /** A date cell may show midnight and a zone. Any other time makes it a timestamp. */
    private static final Pattern MIDNIGHT =
            Pattern.compile("(?<=\\d)[T ,]+(?:0?0:00(?::00(?:\\.0+)?)?|23:59:59(?:\\.\\d+)?"
                    + "|12:00(?::00)? ?AM) ?(?:Z|UTC|[+-]\\d\\d:?\\d\\d)?(?:\\[[^\\]]*\\])?$");

    private static final Pattern TIME = Pattern.compile("\\d:\\d\\d");
    private static final Pattern DOTTED = Pattern.compile("\\d\\.\\d\\d?\\.\\d");

    private final String text;
    private final List<String> numbers = new ArrayList<>(3);
    private final List<String> others = new ArrayList<>(0);
    private int month;
    private int monthLanguages;
    private int numbersBeforeMonth;
    private String unit = "";
    private boolean unitIsLetter;
    private boolean mayBeHalf;
    private int numbersBeforeUnit;
    private boolean saysYear;
    private boolean muddled;

    private PeriodName(String name) {
        this.text = name.indexOf(':') < 0 ? name : MIDNIGHT.matcher(name).replaceFirst("");
        this.muddled = text.indexOf(':') >= 0 && TIME.matcher(text).find();
        Phrases phrases = Phrases.of(text);
        for (int at = 0; at < phrases.size(); ) {
            at = take(phrases, at);
        }
    }

    static PeriodName of(String name) {
        return new PeriodName(name.length() > LONGEST ? "" : CellText.clean(name));
    }

    /** Returns the next word to look at. */
    private int take(Phrases phrases, int at) {
        if (phrases.isNumber(at)) {
            numbers.add(phrases.written(at, at + 1));
            muddled |= phrases.end(at) - phrases.start(at) > MOST_DIGITS;
            return at + 1;
        }
        Optional<Hit> named = phrases.at(at, "month");
        if (named.isPresent()) {
            // A weekday comes first, and may be spelt like a month: "mar. 5 mars".
            muddled |= month > 0 && numbers.isEmpty();
            month = Integer.parseInt(named.get().topic().detail());
            numbersBeforeMonth = numbers.size();
            monthLanguages = 0;
            for (Hit hit : phrases.on("month")) {
                monthLanguages |= hit.from() == at ? 1 << hit.term().language() : 0;
            }
            return named.get().to();
        }
        boolean glued = phrases.isNumber(at - 1) && phrases.end(at - 1) == phrases.start(at);
        Optional<Hit> span = phrases.at(at, "unit");
        if (span.isPresent()) {
            String detail = span.get().topic().detail().toUpperCase(Locale.ROOT);
            if (detail.equals(Span.YEAR.name())) {
                saysYear = true;
            } else {
                unit = detail;
                unitIsLetter = phrases.written(at, span.get().to()).length() == 1;
                mayBeHalf = phrases.on("unit").stream()
                        .anyMatch(
                                hit -> hit.from() == at && hit.topic().detail().equals("half"));
                numbersBeforeUnit = numbers.size();
            }
            return span.get().to();
        }
        Optional<Hit> filler = phrases.at(at, "date-filler")
                .or(() -> phrases.at(at, "ordinal-end").filter(hit -> glued));
        if (filler.isEmpty()) {
            others.add(phrases.word(at));
        }
        return filler.map(Hit::to).orElse(at + 1);
    }

    /** Its words that say nothing of time, such as "sales". */
    String otherWords() {
        return String.join(" ", others);
    }

    /** A bit for each language that its month's name is of, or all bits. */
    int languages() {
        return month == 0 ? -1 : monthLanguages;
    }

    /** Whether it is a month's name alone, which may also be a person's. */
    boolean isGivenName() {
        return Phrases.of(text).is("given-name");
    }

    /** The month in a name such as "Set 3" or "mar3", which may as well count things; else 0. */
    int doubtfulMonth() {
        if (month == 0 || numbers.size() != 1 || numbersBeforeMonth > 0 || isYear(0)) {
            return 0;
        }
        boolean glued = Character.isLetter(text.charAt(text.indexOf(numbers.get(0)) - 1));
        return glued || Phrases.of(text).has("month-lookalike") ? month : 0;
    }

    /** Whether it is a date whose day and month may be either way round. */
    boolean isSwappable() {
        return month == 0
                && numbers.size() == 3
                && !isYear(0)
                && !DOTTED.matcher(text).find();
    }

    /** The unit of time that it names, in English. */
    Optional<String> unit() {
        return Optional.of(unit.isEmpty() && saysYear ? Span.YEAR.name() : unit)
                .filter(name -> !name.isEmpty())
                .map(name -> name.toLowerCase(Locale.ROOT));
    }

    /** The noun for a period that is counted. */
    String noun() {
        return unit.isEmpty() ? Span.YEAR.noun() : unit.equals("PERIOD") ? Span.COUNTED.noun() : span().noun();
    }

    /**
     * The period, if it names one.
     *
     * @param otherWay whether to take the second reading of what has two: the month before the day in 01/02/2024, a
     *     day in "Jan-23", a month in "2010-11", a week in 202405, and a mere count in "Week 7"
     */
    Optional<Moment> moment(boolean otherWay) {
        if (muddled || numbers.size() > 3) {
            return Optional.empty();
        }
        if (month > 0) {
            return withMonth(otherWay);
        }
        boolean fullDate = numbers.size() == 3 && !unitIsLetter;
        if (!unit.isEmpty() && !fullDate) {
            return withUnit(otherWay);
        }
        // "Store 2019" and "Judge 2001" are numbered things.
        boolean numbered = !others.isEmpty()
                && Stream.of(Meaning.RANKER, Meaning.IDENTIFIER, Meaning.RECORD_ID, Meaning.ENTITY, Meaning.SUBJECT)
                        .anyMatch(meaning ->
                                meaning.fits(otherWords()) || otherWords().length() == 1);
        return numbered ? Optional.empty() : ofNumbers(otherWay);
    }

    private Optional<Moment> withMonth(boolean otherWay) {
        if (numbers.isEmpty()) {
            return Moment.of(Span.MONTH, Moment.NO_YEAR, month);
        }
        if (numbers.size() == 1) {
            boolean day = !isYear(0) && (otherWay || digits(0) == 1) && !saysYear;
            return day
                    ? Moment.ofDay(Moment.NO_YEAR, month, number(0))
                    : year(0).flatMap(year -> Moment.of(Span.MONTH, year, month));
        }
        int yearAt = isYear(0) ? 0 : 1;
        return numbers.size() > 2 || numbersBeforeMonth > 1
                ? Optional.empty()
                : year(yearAt).flatMap(year -> Moment.ofDay(year, month, number(1 - yearAt)));
    }

    private Optional<Moment> withUnit(boolean otherWay) {
        if (numbers.size() == 2) {
            // In "1Q24" and "1. Quartal 24" the count stands before its unit, and in "24Q1" the year does.
            boolean yearFirst = isYear(0) || (!isYear(1) && numbersBeforeUnit == 1 && digits(0) == 2);
            // An "S" is a week, or else a semester.
            Span span = otherWay && mayBeHalf ? Span.HALF : span();
            return year(yearFirst ? 0 : 1).flatMap(year -> Moment.of(span, year, number(yearFirst ? 1 : 0)));
        }
        if (numbers.size() != 1) {
            return Optional.empty();
        }
        if (digits(0) >= YEAR_DIGITS) {
            return unitIsLetter ? Optional.empty() : ofNumbers(otherWay, span());
        }
        // "Q1" is as likely to be a question, and "M3" a model, unless it follows a figure's name.
        if (unitIsLetter && !Meaning.AMOUNT.occursIn(otherWords())) {
            return Optional.empty();
        }
        return otherWay || span() == Span.DAY || span() == Span.COUNTED
                ? Optional.of(new Moment(Span.COUNTED, Moment.NO_YEAR, number(0)))
                : Moment.of(span(), Moment.NO_YEAR, number(0));
    }

    private Optional<Moment> ofNumbers(boolean otherWay) {
        return ofNumbers(otherWay, otherWay ? Span.WEEK : Span.MONTH);
    }

    /** Takes what the last two digits of 202405 count. */
    private Optional<Moment> ofNumbers(boolean otherWay, Span packed) {
        if (numbers.size() == 3) {
            if (isYear(0)) {
                return Moment.ofDay(number(0), number(1), number(2));
            }
            int day = otherWay && isSwappable() ? 1 : 0;
            return year(2).flatMap(year -> Moment.ofDay(year, number(1 - day), number(day)));
        }
        if (numbers.size() == 2) {
            int yearAt = isYear(0) ? 0 : 1;
            boolean season = yearAt == 0 && (number(1) == number(0) + 1 || number(1) == (number(0) + 1) % 100);
            if (season && !otherWay && digits(1) > 1) {
                return Moment.ofYear(number(0));
            }
            return isYear(yearAt) ? Moment.of(Span.MONTH, number(yearAt), number(1 - yearAt)) : Optional.empty();
        }
        return numbers.isEmpty() ? Optional.empty() : ofOneNumber(packed);
    }

    private Optional<Moment> ofOneNumber(Span packed) {
        int number = number(0);
        if (isYear(0) || (saysYear && digits(0) == 2 && number > 0)) {
            return year(0).flatMap(Moment::ofYear);
        }
        if (digits(0) == YEAR_DIGITS + 2 && isUsualYear(number / 100)) {
            return Moment.of(packed, number / 100, number % 100);
        }
        if (digits(0) == MOST_DIGITS && isUsualYear(number / 10_000)) {
            return Moment.ofDay(number / 10_000, number / 100 % 100, number % 100);
        }
        // "Year 9" comes before "Year 10".
        return saysYear && digits(0) == 1 ? Moment.ofYear(2000 + number) : Optional.empty();
    }

    private Span span() {
        return unit.equals("PERIOD") ? Span.COUNTED : Span.valueOf(unit);
    }

    private int number(int at) {
        return Integer.parseInt(numbers.get(at));
    }

    private int digits(int at) {
        return numbers.get(at).length();
    }

    private boolean isYear(int at) {
        return digits(at) == YEAR_DIGITS && isUsualYear(number(at));
    }

    private static boolean isUsualYear(int year) {
        return year >= FIRST_YEAR && year <= LAST_YEAR;
    }

    private Optional<Integer> year(int at) {
        if (digits(at) == 2) {
            return Optional.of(number(at) + (number(at) < PIVOT ? 2000 : 1900));
        }
        return isYear(at) ? Optional.of(number(at)) : Optional.empty();
    }
}
