package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;

/** What KNIME sends to the browser when a user opens a node's dialog. */
@SuppressWarnings("restriction")
final class Dialog {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final NodeWrapper node;
    private final JsonNode content;

    Dialog(Node node) throws IOException {
        this.node = NodeWrapper.of(node.container());
        String answer = NodeDialogManager.getInstance().getDataServiceManager().callInitialDataService(this.node);
        this.content = JSON.readTree(answer).path("result");
        assertTrue(content.has("ui_schema"), answer);
    }

    /** The values in the dialog, which a test may change as a user would. */
    ObjectNode values() {
        return (ObjectNode) content.at("/data/model");
    }

    void pressOk() {
        ObjectNode request = JSON.createObjectNode();
        request.set("data", content.get("data"));
        request.set("flowVariableSettings", content.get("flowVariableSettings"));
        String answer =
                NodeDialogManager.getInstance().getDataServiceManager().callApplyDataService(node, request.toString());
        assertTrue(answer.contains("\"isApplied\":true"), answer);
    }

    JsonNode schema(String key) {
        return content.at("/schema/properties/model/properties/" + key);
    }

    /** The texts that a setting offers. */
    List<String> choices(String key) {
        return items(content.path("initialUpdates"))
                .filter(update -> key(update).equals(key))
                .findFirst()
                .map(update -> update.at("/values/0/value").findValuesAsText("text"))
                .orElseGet(() -> schema(key).path("oneOf").findValuesAsText("title"));
    }

    /** The keys of the settings that show under the current values, from top to bottom. */
    List<String> shown() {
        List<String> keys = new ArrayList<>();
        collect(content.get("ui_schema"), keys);
        return keys;
    }

    private void collect(JsonNode element, List<String> keys) {
        JsonNode rule = element.path("rule");
        if (rule.isMissingNode()
                || holds(rule.get("condition")) == rule.get("effect").asText().equals("SHOW")) {
            if (element.has("scope")) {
                keys.add(key(element));
            }
            element.path("elements").forEach(child -> collect(child, keys));
        }
    }

    private boolean holds(JsonNode condition) {
        if (condition.has("conditions")) {
            Stream<JsonNode> parts = items(condition.get("conditions"));
            return condition.get("type").asText().equals("AND")
                    ? parts.allMatch(this::holds)
                    : parts.anyMatch(this::holds);
        }
        JsonNode schema = condition.get("schema");
        String value = values().get(key(condition)).asText();
        return schema.has("pattern")
                ? value.matches(schema.get("pattern").asText())
                : schema.findValuesAsText("const").contains(value);
    }

    private static String key(JsonNode scoped) {
        return scoped.path("scope").asText().replace("#/properties/model/properties/", "");
    }

    private static Stream<JsonNode> items(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false);
    }
}
