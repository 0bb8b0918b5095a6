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
    private JunitReport() {}

    public static String write(CheckResult result, String server) throws IOException {
        StringWriter out = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeCharacters("\n");
            xml.writeStartElement("testsuite");
            xml.writeAttribute("name", "froggy check " + server);
            xml.writeAttribute("tests", String.valueOf(result.probes().size()));
            xml.writeAttribute("failures", String.valueOf(result.count(Verdict.FAILED)));
            xml.writeAttribute("errors", "0");
            xml.writeAttribute("skipped", String.valueOf(result.undecided()));
            for (ProbeResult probe : result.probes()) {
                xml.writeCharacters("\n  ");
                writeTestCase(probe, result.explanation(probe), xml);
            }
            xml.writeCharacters("\n");
            xml.writeEndDocument();
            xml.flush();
            // These two are the only characters that are printable text but not allowed in XML.
            return out.toString().replaceAll("[\\ufffe\\uffff]", "\ufffd") + "\n";
        } catch (XMLStreamException failure) {
            throw new IOException("Cannot write the JUnit report: " + failure.getMessage(), failure);
        }
    }

    private static void writeTestCase(ProbeResult probe, String explanation, XMLStreamWriter xml)
            throws XMLStreamException {
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", "froggy.check");
        xml.writeAttribute("name", probe.title());
        if (probe.verdict() == Verdict.FAILED) {
            xml.writeStartElement("failure");
            xml.writeAttribute("message", probe.reason());
            xml.writeCharacters(explanation);
            xml.writeEndElement();
        } else if (probe.verdict() != Verdict.PASSED) {
            xml.writeEmptyElement("skipped");
            xml.writeAttribute("message", probe.reason());
        }
        xml.writeEndElement();
    }
}
