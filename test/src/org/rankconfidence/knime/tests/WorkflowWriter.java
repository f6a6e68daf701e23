package org.rankconfidence.knime.tests;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knime.core.data.DataCell;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.AnnotationData;
import org.knime.core.node.workflow.NodeUIInformation;

/**
 * Has KNIME save the example workflows. It runs only when named: see docs/knime.md. The data goes inside each
 * workflow, so that an example needs no file beside it.
 */
class WorkflowWriter {
    private static final Path EXAMPLES = Table.ROOT.resolve("examples");

    /** KNIME records the user's name as a workflow's author. */
    @BeforeAll
    static void nameTheAuthor() {
        System.setProperty("user.name", "Rank Confidence");
    }

    @Test
    void nfl(@TempDir Path scratch) throws Exception {
        try (Workflow workflow = Workflow.create(scratch.resolve("Rank Confidence - NFL quarterbacks"))) {
            note(workflow, """
                    Who is the best quarterback, and how sure is that?
                    13 experts ranked 24 players. Execute all, then open the view of Worst-Best Rank CI.
                    Data: Yi et al. (2019), as printed in Table 3 of Shunpu Zhang, "Ranking with Confidence".""");
            Node data = place(creator(workflow, Table.nfl()), 0, 0, "A column for each expert");
            place(workflow.add(Kind.INTERVALS, data), 1, 0, "How sure is each rank?");
            place(workflow.add(Kind.ESTIMATOR, data), 1, 1, "Who beats whom?");
            workflow.export(EXAMPLES.resolve("nfl.knwf"));
        }
    }

    @Test
    void survey(@TempDir Path scratch) throws Exception {
        try (Workflow workflow = Workflow.create(scratch.resolve("Rank Confidence - made-up survey"))) {
            note(workflow, """
                    Which part of the service matters most, in each region?
                    The data is MADE UP: no real person answered. It has the shape of a survey export, with a row for \
                    each respondent and answers in words.
                    Execute all, then open the view of Worst-Best Rank CI. Its dialog shows how the table is read.""");
            Node data = creator(workflow, Table.of(Table.example("made-up-survey.csv")));
            Node filter = workflow.add("org.knime.base.node.preproc.filter.row3.RowFilterNodeFactory", data);
            var dialog = new Dialog(filter);
            var criterion = dialog.values().putArray("predicates").addObject().put("operator", "IS_NOT_MISSING");
            criterion.putObject("column").put("regularChoice", "Region");
            dialog.pressOk();
            place(data, 0, 0, "Made-up answers");
            place(filter, 1, 0, "Keep those who gave a region");
            place(readSurvey(workflow.add(Kind.INTERVALS, filter)).set("method", "PAIRWISE"), 2, 0, "How sure is it?");
            place(readSurvey(workflow.add(Kind.ESTIMATOR, filter)), 2, 1, "What beats what?");
            workflow.export(EXAMPLES.resolve("made-up-survey.knwf"));
        }
    }

    @Test
    void matches(@TempDir Path scratch) throws Exception {
        try (Workflow workflow = Workflow.create(scratch.resolve("Rank Confidence - made-up matches"))) {
            note(workflow, """
                    Which club is strongest, when they did not all play each other?
                    The data is MADE UP: no such clubs exist. A row is one match with both scores. The nodes see \
                    that by themselves, and rank by strength, which allows for whom each club met.
                    Execute all, then open the view of Worst-Best Rank CI.""");
            Node data = place(read(workflow, "made-up-matches.csv"), 0, 0, "Made-up results");
            place(workflow.add(Kind.INTERVALS, data).set("method", "PAIRWISE"), 1, 0, "How sure is each rank?");
            place(workflow.add(Kind.ESTIMATOR, data).addPort("Heat map"), 1, 1, "Who beat whom?");
            workflow.export(EXAMPLES.resolve("made-up-matches.knwf"));
        }
    }

    @Test
    void waves(@TempDir Path scratch) throws Exception {
        try (Workflow workflow = Workflow.create(scratch.resolve("Rank Confidence - made-up waves"))) {
            note(workflow, """
                    What matters to shoppers changed between two survey waves. Which changes are real?
                    The data is MADE UP: no real person answered. It is a raw form export, and most respondents are \
                    in both waves. The only setting that was changed is the Group column.
                    Execute all, then open the view of Rank Comparison.""");
            Node data = place(read(workflow, "made-up-waves.csv"), 0, 0, "Made-up answers");
            place(workflow.add(Kind.COMPARISON, data).set("groupColumn", "Wave"), 1, 0, "Did it really move?");
            workflow.export(EXAMPLES.resolve("made-up-waves.knwf"));
        }
    }

    @Test
    void reviews(@TempDir Path scratch) throws Exception {
        try (Workflow workflow = Workflow.create(scratch.resolve("Rank Confidence - made-up reviews"))) {
            note(workflow, """
                    Which store do customers rate best, when some have 9 reviews and some 300?
                    The data is MADE UP: no such stores exist. A row is one review, and no setting was changed.
                    Execute all, then open the view of Worst-Best Rank CI. Its third port says for each pair of stores \
                    whether one is surely ahead.""");
            Node data = place(read(workflow, "made-up-reviews.csv"), 0, 0, "Made-up reviews");
            place(workflow.add(Kind.INTERVALS, data).addPort("Differences"), 1, 0, "How sure is each rank?");
            workflow.export(EXAMPLES.resolve("made-up-reviews.knwf"));
        }
    }

    @Test
    void canteen(@TempDir Path scratch) throws Exception {
        try (Workflow workflow = Workflow.create(scratch.resolve("Rank Confidence - made-up canteen survey"))) {
            note(workflow, """
                    What leads in each question of a survey, and is that lead sure?
                    The data is MADE UP: no real person answered. It is a raw form export with a grid, a ranking, \
                    ticks and a pick. The only setting that was changed is What to rank: All questions.
                    Execute all, then look at the Summary port, which has a row for each question.""");
            Node data = place(read(workflow, "made-up-canteen.csv"), 0, 0, "Made-up answers");
            Node ranks = workflow.add(Kind.INTERVALS, data).addPort("Summary").set("question", "<all>");
            place(ranks, 1, 0, "Every question at once");
            Node variables = workflow.add(Workflow.ROW_TO_VARIABLES).connectTo(ranks, 2);
            place(variables, 2, 1, "The first summary as flow variables, to mail or branch on");
            workflow.export(EXAMPLES.resolve("made-up-canteen.knwf"));
        }
    }

    private static Node read(Workflow workflow, String file) throws Exception {
        return workflow.readCsvWithin(EXAMPLES.resolve(file));
    }

    private static Node readSurvey(Node node) throws Exception {
        return node.set("groupColumn", "Region")
                .set("scale", "Essential\nVery important\nSomewhat important\nNot important")
                .set("notRated", "Don't know");
    }

    static Node creator(Workflow workflow, Table table) throws Exception {
        int width = table.spec().getNumColumns();
        List<DataCell> cells = IntStream.range(0, table.size())
                .mapToObj(table.row())
                .flatMap(row -> row.stream())
                .toList();
        int[] filled = IntStream.range(0, cells.size())
                .filter(cell -> !cells.get(cell).isMissing())
                .toArray();
        return workflow.add("org.knime.base.node.io.tablecreator.TableCreator2NodeFactory")
                .edit(model -> {
                    model.addIntArray(
                            "rowIndices",
                            IntStream.of(filled).map(cell -> cell / width).toArray());
                    model.addIntArray(
                            "columnIndices",
                            IntStream.of(filled).map(cell -> cell % width).toArray());
                    model.addStringArray(
                            "values",
                            IntStream.of(filled)
                                    .mapToObj(cell -> cells.get(cell).toString())
                                    .toArray(String[]::new));
                    var columns = model.addNodeSettings("columnProperties");
                    for (int index = 0; index < width; index++) {
                        var column = (NodeSettings) columns.addNodeSettings(String.valueOf(index));
                        column.addBoolean("UserSetValues", false);
                        column.addString("MissValuePattern", "");
                        column.addBoolean("ReadPossValsFromFile", false);
                        column.addString(
                                "ColumnName", table.spec().getColumnSpec(index).getName());
                        column.addDataType(
                                "ColumnClass", table.spec().getColumnSpec(index).getType());
                    }
                });
    }

    private static Node place(Node node, int column, int row, String label) {
        node.container()
                .setUIInformation(NodeUIInformation.builder()
                        .setNodeLocation(80 + 220 * column, 220 + 160 * row, -1, -1)
                        .build());
        var text = new AnnotationData();
        text.setText(label);
        text.setBgColor(0xFFFFFF);
        text.setDimension(20 + 220 * column, 280 + 160 * row, 150, 40);
        text.setAlignment(AnnotationData.TextAlignment.CENTER);
        node.container().getNodeAnnotation().copyFrom(text, false);
        return node;
    }

    private static void note(Workflow workflow, String text) {
        var note = new AnnotationData();
        note.setText(text);
        note.setDimension(40, 20, 720, 120);
        note.setBgColor(0xFFFFFF);
        note.setBorderColor(0xFFD800);
        note.setBorderSize(4);
        workflow.manager().addWorkflowAnnotation(note, -1);
    }
}
