package org.rankconfidence.chart;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.rankconfidence.Plot;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A part of a plot's SVG, as a strict XML parser reads it. */
record Svg(Element element) {
    static Svg of(Plot plot) {
        try {
            return new Svg(DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(plot.svg().getBytes(StandardCharsets.UTF_8)))
                    .getDocumentElement());
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new AssertionError("The SVG is not well formed", e);
        }
    }

    List<Svg> all(String tag) {
        NodeList nodes = element.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> new Svg((Element) nodes.item(i)))
                .toList();
    }

    List<Svg> with(String tag, String attribute, String value) {
        return all(tag).stream()
                .filter(part -> part.element.getAttribute(attribute).equals(value))
                .toList();
    }

    List<Svg> rows() {
        return with("g", "class", "row");
    }

    List<String> texts(String tag) {
        return all(tag).stream().map(part -> part.element.getTextContent()).toList();
    }

    /** All that a reader sees, with wrapped lines joined. */
    String words() {
        return texts("text").stream().collect(Collectors.joining(" "));
    }

    double number(String attribute) {
        return Double.parseDouble(element.getAttribute(attribute));
    }

    double right() {
        return number("x") + number("width");
    }
}
