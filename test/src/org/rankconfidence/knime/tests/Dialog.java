package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;

/** A node's dialog as the browser holds it: what KNIME sends on opening, and the updates that the browser asks for. */
@SuppressWarnings("restriction")
final class Dialog {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final NodeWrapper node;
    private final JsonNode content;
    private final List<JsonNode> updates = new ArrayList<>();

    Dialog(Node node) throws IOException {
        this.node = NodeWrapper.of(node.container());
        String answer = NodeDialogManager.getInstance().getDataServiceManager().callInitialDataService(this.node);
        this.content = JSON.readTree(answer).path("result");
        assertTrue(content.has("ui_schema"), answer);
        // The updates of KNIME's own nodes reach into nested settings, which this class does not follow.
        if (node.isOurs()) {
            apply(content.path("initialUpdates"));
            fire(update -> update.path("triggerInitially").asBoolean());
        }
    }

    /** The values in the dialog. */
    ObjectNode values() {
        return (ObjectNode) content.at("/data/model");
    }

    /** Changes a setting as a user would, with all that follows from it. */
    Dialog enter(String key, Object value) throws IOException {
        assertFalse(schema(key).isMissingNode(), "no setting " + key);
        values().set(key, JSON.valueToTree(value));
        fire(update -> key(update.get("trigger")).equals(key));
        return this;
    }

    /** Changes one field of one row in a list of settings. */
    Dialog enterAt(String key, int row, String field, String value) throws IOException {
        ((ObjectNode) values().get(key).get(row)).put(field, value);
        return enter(key, values().get(key));
    }

    /** Picks the one entry of a list that holds this text. */
    Dialog pick(String key, String part) throws IOException {
        List<String> texts = choices(key);
        List<String> matches =
                texts.stream().filter(text -> text.contains(part)).toList();
        assertEquals(1, matches.size(), () -> part + " among " + texts);
        JsonNode provided = latest(update -> isChoicesOf(key, update));
        List<String> ids = provided.isMissingNode()
                ? schema(key).path("oneOf").findValuesAsText("const")
                : provided.findValuesAsText("id");
        return enter(key, ids.get(texts.indexOf(matches.get(0))));
    }

    /** One field of each row in a list of settings. */
    List<String> list(String key, String field) {
        return values().get(key).findValuesAsText(field);
    }

    void pressOk() {
        ObjectNode request = JSON.createObjectNode();
        request.set("data", content.get("data"));
        request.set("flowVariableSettings", content.get("flowVariableSettings"));
        String answer =
                NodeDialogManager.getInstance().getDataServiceManager().callApplyDataService(node, request.toString());
        assertTrue(answer.contains("\"isApplied\":true"), answer);
    }

    /** One setting's title and help, or with an empty key those of all. */
    JsonNode schema(String key) {
        return content.at("/schema/properties/model/properties" + (key.isEmpty() ? "" : "/" + key));
    }

    /** The texts that a setting offers. */
    List<String> choices(String key) {
        JsonNode provided = latest(update -> isChoicesOf(key, update));
        return provided.isMissingNode()
                ? schema(key).path("oneOf").findValuesAsText("title")
                : provided.findValuesAsText("text");
    }

    /** The line at the top, as its type, its title and its text. */
    String readAs() {
        JsonNode line = latest(update -> update.path("id").asText().endsWith("/readAs"));
        return line.path("type").asText() + " " + line.path("title").asText() + ": "
                + line.path("description").asText();
    }

    /** The keys of the settings that show under the current values, from top to bottom. */
    List<String> shown() {
        return collect(content.get("ui_schema"), false).toList();
    }

    /** The same after "Show advanced settings". */
    List<String> shownWithAdvanced() {
        return collect(content.get("ui_schema"), true).toList();
    }

    private void fire(Predicate<JsonNode> triggered) throws IOException {
        for (JsonNode update :
                items(content.path("globalUpdates")).filter(triggered).toList()) {
            ObjectNode call = JSON.createObjectNode().put("jsonrpc", "2.0").put("id", 1);
            ObjectNode dependencies = call.put("method", "settings.update2")
                    .putArray("params")
                    .addNull()
                    .add(update.get("trigger"))
                    .addObject();
            for (JsonNode scope : update.get("dependencies")) {
                ObjectNode entry = dependencies.putArray(scope.asText()).addObject();
                entry.putArray("indices");
                entry.set("value", values().get(key(scope.asText())));
            }
            String answer =
                    NodeDialogManager.getInstance().getDataServiceManager().callRpcDataService(node, call.toString());
            JsonNode result = JSON.readTree(answer).path("result");
            assertEquals("SUCCESS", result.path("state").asText(), answer);
            apply(result.get("result"));
        }
    }

    /** A value that KNIME sends sets off further updates, as one that the user enters does. */
    private void apply(JsonNode results) throws IOException {
        List<String> changed = new ArrayList<>();
        for (JsonNode result : results) {
            if (result.has("providedOptionName")) {
                updates.add(result);
            } else {
                values().set(key(result), result.at("/values/0/value"));
                changed.add(key(result));
            }
        }
        if (!changed.isEmpty()) {
            fire(update -> changed.contains(key(update.get("trigger"))));
        }
    }

    private static boolean isChoicesOf(String key, JsonNode update) {
        return key(update).equals(key)
                && update.get("providedOptionName").asText().equals("possibleValues");
    }

    private JsonNode latest(Predicate<JsonNode> wanted) {
        return updates.stream()
                .filter(wanted)
                .reduce((earlier, later) -> later)
                .orElse(JSON.missingNode())
                .at("/values/0/value");
    }

    private Stream<String> collect(JsonNode element, boolean advanced) {
        JsonNode rule = element.path("rule");
        boolean hidden = !rule.isMissingNode()
                && holds(rule.get("condition")) != rule.get("effect").asText().equals("SHOW");
        if (hidden || (!advanced && element.at("/options/isAdvanced").asBoolean())) {
            return Stream.empty();
        }
        return element.has("scope")
                ? Stream.of(key(element))
                : items(element.path("elements")).flatMap(child -> collect(child, advanced));
    }

    private boolean holds(JsonNode condition) {
        if (condition.has("conditions")) {
            Stream<JsonNode> parts = items(condition.get("conditions"));
            return condition.get("type").asText().equals("AND")
                    ? parts.allMatch(this::holds)
                    : parts.anyMatch(this::holds);
        }
        if (!condition.has("scope")) {
            return !condition.get("schema").has("not");
        }
        return fits(values().get(key(condition)).asText(), condition.get("schema"));
    }

    private static boolean fits(String value, JsonNode schema) {
        if (schema.has("not")) {
            return !fits(value, schema.get("not"));
        }
        return schema.has("pattern")
                ? value.matches(schema.get("pattern").asText())
                : schema.findValuesAsText("const").contains(value);
    }

    private static String key(JsonNode scoped) {
        return key(scoped.path("scope").asText());
    }

    private static String key(String scope) {
        return scope.replace("#/properties/model/properties/", "");
    }

    private static Stream<JsonNode> items(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false);
    }
}
