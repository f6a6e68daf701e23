package org.rankconfidence.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.table.Sheets.column;
import static org.rankconfidence.table.Sheets.split;

import java.text.Normalizer;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rankconfidence.Best;

/** Each table has a line for English, German, French, Spanish, Portuguese, Italian and Dutch, in that order. */
class LanguagesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Strongly disagree; Disagree; Neither agree nor disagree; Agree; Strongly agree
            Stimme überhaupt nicht zu; Stimme eher nicht zu; Teils/teils; Stimme eher zu; Stimme voll und ganz zu
            Pas du tout d'accord; Plutôt pas d’accord; Ni d'accord ni pas d'accord; D'accord; Tout à fait d'accord
            Totalmente en desacuerdo; En desacuerdo; Ni de acuerdo ni en desacuerdo; De acuerdo; Totalmente de acuerdo
            Discordo totalmente; Discordo; Não concordo nem discordo; Concordo; Concordo totalmente
            Molto in disaccordo; In disaccordo; Né d'accordo né in disaccordo; D'accordo; Molto d'accordo
            Helemaal mee oneens; Mee oneens; Neutraal; Mee eens; Helemaal mee eens

            Very dissatisfied; Dissatisfied; Neutral; Satisfied; Very satisfied
            Sehr unzufrieden; Unzufrieden; Weder noch; Zufrieden; Sehr zufrieden
            Très insatisfait(e); Insatisfait(e); Neutre; Satisfait(e); Très satisfait(e)
            Muy insatisfecho/a; Insatisfecho/a; Neutral; Satisfecho/a; Muy satisfecho/a
            Muito insatisfeito; Insatisfeito; Indiferente; Satisfeito; Muito satisfeito
            Molto insoddisfatto; Insoddisfatto; Neutrale; Soddisfatto; Molto soddisfatto
            Zeer ontevreden; Ontevreden; Noch tevreden noch ontevreden; Tevreden; Zeer tevreden

            Not at all important; Slightly important; Moderately important; Very important; Extremely important
            Gar nicht wichtig; Weniger wichtig; Wichtig; Sehr wichtig; Äußerst wichtig
            Pas du tout important; Peu important; Assez important; Très important; Extrêmement important
            Nada importante; Poco importante; Algo importante; Muy importante; Extremadamente importante
            Sem importância; Pouco importante; Importante; Muito importante; Extremamente importante
            Per niente importante; Poco importante; Abbastanza importante; Molto importante; Estremamente importante
            Zeer onbelangrijk; Onbelangrijk; Neutraal; Belangrijk; Heel belangrijk

            Poor; Fair; Good; Very good; Excellent
            Sehr schlecht; Schlecht; Mittelmäßig; Gut; Sehr gut
            Très mauvais; Mauvais; Moyen; Bon; Excellent
            Muy malo; Malo; Regular; Bueno; Muy bueno
            Péssimo; Ruim; Regular; Bom; Ótimo
            Pessimo; Scarso; Sufficiente; Buono; Ottimo
            Slecht; Matig; Goed; Zeer goed; Uitstekend

            Never; Rarely; Sometimes; Often; Always
            Nie; Selten; Manchmal; Häufig; Immer
            Jamais; Rarement; Parfois; Souvent; Toujours
            Nunca; Casi nunca; A veces; Casi siempre; Siempre
            Nunca; Raramente; Às vezes; Frequentemente; Sempre
            Mai; Raramente; A volte; Spesso; Sempre
            Nooit; Zelden; Soms; Vaak; Altijd

            Very unlikely; Somewhat unlikely; Neither likely nor unlikely; Somewhat likely; Very likely
            Sehr unwahrscheinlich; Eher unwahrscheinlich; Neutral; Eher wahrscheinlich; Sehr wahrscheinlich
            Très improbable; Peu probable; Neutre; Probable; Très probable
            Muy improbable; Improbable; Ni probable ni improbable; Probable; Muy probable
            Muito improvável; Improvável; Neutro; Provável; Muito provável
            Molto improbabile; Improbabile; Incerto; Probabile; Molto probabile
            Zeer onwaarschijnlijk; Onwaarschijnlijk; Neutraal; Waarschijnlijk; Zeer waarschijnlijk
            """)
    void scalesRunFromWorstToBestWithOrWithoutAccents(String answers) {
        for (String spelling : List.of(answers, withoutAccents(answers))) {
            assertThat(Sheets.worths(spelling)).containsExactly(1.0, 2.0, 3.0, 4.0, 5.0);
            assertThat(KnownAnswer.haveOneOrder(split(spelling).stream()
                            .map(answer -> KnownAnswer.of(answer).orElseThrow())
                            .toList()))
                    .isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Yes; No; Don't know; TRUE; FALSE
            Ja; Nein; Weiß nicht; WAHR; FALSCH
            Oui; Non; Je ne sais pas; VRAI; FAUX
            Sí; No; NS/NC; VERDADERO; FALSO
            Sim; Não; Não sei; VERDADEIRO; FALSO
            Sì; No; Non so; VERO; FALSO
            Ja; Nee; Weet ik niet; WAAR; ONWAAR
            """)
    void yesNoAndDontKnow(String cells) {
        assertThat(Sheets.profile(cells).notation()).isEqualTo(Notation.FLAG);
        assertThat(Sheets.values(cells)).containsExactly(1.0, 0.0, Double.NaN, 1.0, 0.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Judge;Product name;Store;Invoice no;Weight;Total;Standard error;Visitors;Defects;Age;Winner
            Bewerter;Produktname;Filiale;Rechnungsnummer;Gewicht;Summe;Standardfehler;Besucher;Mängel;Alter;Sieger
            Juge;Nom du produit;Magasin;N° de facture;Poids;Moyenne;Erreur type;Visiteurs;Défauts;Âge;Vainqueur
            Juez;Producto;Tienda;Nº de factura;Peso;Promedio;Error estándar;Visitantes;Defectos;Edad;Ganador
            Avaliador;Produto;Loja;Fatura;Ponderação;Média;Erro padrão;Sessões;Defeitos;Idade;Vencedor
            Giudice;Prodotto;Negozio;Fattura;Peso;Totale;Errore standard;Visitatori;Difetti;Età;Vincitore
            Jurylid;Productnaam;Stad;Factuur;Weegfactor;Totaal;Standaardfout;Bezoekers;Klachten;Leeftijd;Winnaar
            """)
    void roles(String names) {
        List<Meaning> roles = List.of(
                Meaning.RANKER,
                Meaning.ENTITY,
                Meaning.SUBJECT,
                Meaning.RECORD_ID,
                Meaning.WEIGHT,
                Meaning.SUMMARY,
                Meaning.STANDARD_ERROR,
                Meaning.TRIALS,
                Meaning.SUCCESSES,
                Meaning.PERSONAL,
                Meaning.WINNER);
        assertThat(IntStream.range(0, roles.size()))
                .allSatisfy(at -> assertThat(
                                column(names.split(";", -1)[at]).heading().meanings())
                        .as(names.split(";", -1)[at])
                        .contains(roles.get(at)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Revenue | Wait time | 1 = poor, 5 = good | How satisfied are you? | Please rank these
            Umsatz | Lieferzeit (Tage) | 1 = schlecht, 5 = sehr gut | Wie zufrieden sind Sie? | Ordnen Sie diese
            Ventes | Coût unitaire | 1 = mauvais, 5 = excellent | Êtes-vous satisfait ? | Classez ces villes
            Ventas | Precio | 1 = malo, 5 = excelente | ¿Cuánto le gusta? | Ordene las marcas
            Vendas | Custo | 1 = ruim, 5 = ótimo | Quanto você gosta? | Liste por ordem de gosto
            Fatturato | Reclami | 1 = scarso, 5 = ottimo | Quanto sei soddisfatto? | Ordina le città
            Omzet | Levertijd | 1 = slecht, 5 = uitstekend | Hoe tevreden bent u? | Rangschik de steden
            """)
    void directions(String high, String low, String ends, String rating, String ranking) {
        assertThat(List.of(Praise.suggestedBy(high), Praise.statedIn(ends), Praise.askedIn(rating)))
                .allMatch(clue -> clue.orElseThrow().best() == Best.HIGHEST);
        assertThat(List.of(Praise.suggestedBy(low), Praise.askedIn(ranking)))
                .allMatch(clue -> clue.orElseThrow().best() == Best.LOWEST);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Home      | Away       | Draw          | 2nd choice  | Third choice
            Heim      | Gast       | Unentschieden | 2. Wahl     | Dritte Wahl
            Domicile  | Extérieur  | Match nul     | 2e choix    | Troisième choix
            Local     | Visitante  | Empate        | 2ª opción   | Tercera opción
            Mandante  | Visitante  | Empate        | 2º lugar    | Terceira escolha
            Casa      | Trasferta  | Pareggio      | 2° posto    | Terza scelta
            Thuis     | Uit        | Gelijkspel    | 2de keuze   | Derde keuze
            """)
    void sidesTiesAndPlaces(String home, String away, String tie, String second, String third) {
        assertThat(Sides.arePaired(column(home), column(away))).isTrue();
        assertThat(new Sides(column(home), column(away), null).decode(tie)).contains(Sides.Winner.TIE);
        assertThat(Sheets.values(second + "; " + third)).containsExactly(2.0, 3.0);
        assertThat(List.of(column(second), column(third)))
                .map(WordedNumber::placeOf)
                .containsExactly(2, 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            January February March April May June July August September October November December
            Jan Feb Mär Apr Mai Jun Jul Aug Sep Okt Nov Dez
            janv. févr. mars avr. mai juin juil. août sept. oct. nov. déc.
            ene feb mar abr may jun jul ago sep oct nov dic
            jan fev mar abr mai jun jul ago set out nov dez
            gen feb mar apr mag giu lug ago set ott nov dic
            januari februari maart april mei juni juli augustus september oktober november december
            """)
    void months(String year) {
        Timeline timeline = Timeline.of(List.of(year.split(" "))).orElseThrow();
        assertThat(IntStream.range(0, 12)).allMatch(month -> timeline.position(month) == month);
    }

    /** A misspelt list would be read, and never asked for. */
    @Test
    void noFileHasAListThatEnglishLacks() {
        List<String> english = lists("english.txt");
        assertThat(Vocabulary.lines("index.txt"))
                .hasSizeGreaterThanOrEqualTo(7)
                .allSatisfy(file -> assertThat(lists(file))
                        .filteredOn(list -> !list.equals("ordinal-start"))
                        .isSubsetOf(english));
    }

    private static List<String> lists(String file) {
        return Vocabulary.lines(file).stream()
                .filter(line -> !line.startsWith(" "))
                .flatMap(line -> List.of(line.substring(0, line.indexOf(':')).split(" ")).stream())
                .map(list -> list.replaceFirst("\\..*", ""))
                .toList();
    }

    private static String withoutAccents(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    }
}
