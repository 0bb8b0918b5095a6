package froggy.check;

import static froggy.check.ProbeResult.only;

import froggy.check.ProbeResult.Failed;
import froggy.check.ProbeResult.Skipped;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** The check's results in the XML that grading and build tools take from JUnit. */
final class JunitReport {
    private JunitReport() {}

    static void write(List<ProbeResult> results, String server, Writer out) throws IOException {
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeCharacters("\n");
            xml.writeStartElement("testsuite");
            xml.writeAttribute("name", "froggy check " + server);
            xml.writeAttribute("tests", String.valueOf(results.size()));
            xml.writeAttribute(
                    "failures", String.valueOf(only(Failed.class, results).size()));
            xml.writeAttribute("errors", "0");
            xml.writeAttribute(
                    "skipped", String.valueOf(only(Skipped.class, results).size()));
            for (ProbeResult result : results) {
                xml.writeCharacters("\n  ");
                writeTestCase(result, xml);
            }
            xml.writeCharacters("\n");
            xml.writeEndDocument();
            xml.flush();
            out.write('\n');
        } catch (XMLStreamException failure) {
            throw new IOException("Cannot write the JUnit report: " + failure.getMessage(), failure);
        }
    }

    private static void writeTestCase(ProbeResult result, XMLStreamWriter xml) throws XMLStreamException {
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", "froggy.check");
        xml.writeAttribute("name", result.probe().title());
        if (result instanceof Skipped skipped) {
            xml.writeEmptyElement("skipped");
            xml.writeAttribute("message", "Skipped " + skipped.reason());
        } else if (result instanceof Failed failed) {
            xml.writeStartElement("failure");
            xml.writeAttribute(
                    "message", "Expected " + failed.failure().expected().replace('\n', ' '));
            // These two are the only characters that are printable text but not allowed in XML.
            xml.writeCharacters(TextReport.explain(failed).replaceAll("[\\ufffe\\uffff]", "\ufffd"));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }
}
