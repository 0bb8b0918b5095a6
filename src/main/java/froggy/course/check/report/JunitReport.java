package froggy.course.check.report;

import froggy.course.check.CheckResult;
import froggy.course.check.ProbeResult;
import froggy.course.check.Verdict;
import java.io.IOException;
import java.io.StringWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** The check's results in the XML that grading and build tools take from JUnit. */
public final class JunitReport {
    private interface Content {
        void write(XMLStreamWriter xml) throws XMLStreamException;
    }

    private JunitReport() {}

    public static String write(CheckResult result, String server) throws IOException {
        return suite(server, xml -> {
            writeCounts(xml, result.probes().size(), result.count(Verdict.FAILED), 0, result.undecided());
            xml.writeStartElement("properties");
            writeProperty(xml, "incomplete", result.isIncomplete());
            writeProperty(xml, "score", result.score());
            writeProperty(xml, "max_score", result.maxScore());
            writeProperty(xml, "seed", result.seed());
            xml.writeEndElement();
            for (ProbeResult probe : result.probes()) {
                writeTestCase(probe, result.explanation(probe), xml);
            }
        });
    }

    /** For a check that could not run. The message must be printable. */
    public static String writeError(String message, String server) throws IOException {
        return suite(server, xml -> {
            writeCounts(xml, 1, 0, 1, 0);
            xml.writeStartElement("properties");
            writeProperty(xml, "incomplete", true);
            xml.writeEndElement();
            startTestCase(xml, "the check can run");
            xml.writeStartElement("error");
            xml.writeAttribute("message", message.lines().findFirst().orElse(""));
            xml.writeCharacters(message);
            xml.writeEndElement();
            xml.writeEndElement();
        });
    }

    private static String suite(String server, Content content) throws IOException {
        StringWriter out = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeCharacters("\n");
            xml.writeStartElement("testsuite");
            xml.writeAttribute("name", "froggy check " + server);
            content.write(xml);
            xml.writeCharacters("\n");
            xml.writeEndDocument();
            xml.flush();
            // These two are the only characters that are printable text but not allowed in XML.
            return out.toString().replaceAll("[\\ufffe\\uffff]", "\ufffd") + "\n";
        } catch (XMLStreamException failure) {
            throw new IOException("Cannot write the JUnit report: " + failure.getMessage(), failure);
        }
    }

    private static void writeCounts(XMLStreamWriter xml, int tests, int failures, int errors, int skipped)
            throws XMLStreamException {
        xml.writeAttribute("tests", String.valueOf(tests));
        xml.writeAttribute("failures", String.valueOf(failures));
        xml.writeAttribute("errors", String.valueOf(errors));
        xml.writeAttribute("skipped", String.valueOf(skipped));
        xml.writeCharacters("\n  ");
    }

    private static void writeProperty(XMLStreamWriter xml, String name, Object value) throws XMLStreamException {
        xml.writeEmptyElement("property");
        xml.writeAttribute("name", name);
        xml.writeAttribute("value", value.toString());
    }

    private static void startTestCase(XMLStreamWriter xml, String title) throws XMLStreamException {
        xml.writeCharacters("\n  ");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", "froggy.check");
        xml.writeAttribute("name", title);
    }

    private static void writeTestCase(ProbeResult probe, String explanation, XMLStreamWriter xml)
            throws XMLStreamException {
        startTestCase(xml, probe.title());
        if (probe.verdict() == Verdict.FAILED) {
            xml.writeStartElement("failure");
            xml.writeAttribute("message", probe.reason());
            xml.writeCharacters(explanation);
            xml.writeEndElement();
        } else if (probe.verdict() != Verdict.PASSED) {
            xml.writeEmptyElement("skipped");
            xml.writeAttribute("message", probe.reason());
        } else if (!probe.reason().isEmpty()) {
            xml.writeStartElement("system-out");
            xml.writeCharacters(probe.reason());
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }
}
