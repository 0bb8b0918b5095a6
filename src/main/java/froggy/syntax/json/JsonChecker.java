package froggy.syntax.json;

import froggy.syntax.Form;
import froggy.syntax.Form.Parameter;
import froggy.syntax.Limits;
import froggy.syntax.Warning;
import java.util.List;

/**
 * Checks untrusted JSON against the table in {@link Form}, before JSON-B reads it. JSON-B does not tell an
 * adapter where it is, so the errors and warnings, which all give a path, come from here.
 */
final class JsonChecker {
    private static final String PROGRAM = "a program (an object with name, mood and kont)";

    private JsonChecker() {}

    static void checkProgram(LocatedJson root) {
        root.field("name", PROGRAM).text("name");
        root.field("mood", PROGRAM).text("mood");
        check(root.field("kont", PROGRAM), Parameter.CONTINUATION, 1);
        root.warnOfExtraFields(3);
    }

    static void check(LocatedJson node, Parameter parameter, int depth) {
        switch (parameter) {
            case SECONDS -> node.sleep();
            case MOOD -> node.text("mood");
            case COUNT -> node.count();
            case HOST -> node.host();
            case PORT -> node.port();
            case EXPRESSION, CONTINUATION -> checkForm(node, parameter, depth);
            case ARRAY_OF_EXPRESSIONS ->
                node.elements("an array of expressions").forEach(step -> checkForm(step, Parameter.EXPRESSION, depth));
        }
    }

    private static void checkForm(LocatedJson node, Parameter kind, int depth) {
        if (depth > Limits.DEPTH) {
            throw node.refuse(Limits.TOO_DEEP);
        }
        Form form = form(node, kind);
        LocatedJson args = node.field("args", describe(kind));
        node.warnOfExtraFields(2);
        List<LocatedJson> arguments = args.elements("an array of arguments");
        form.requireArgumentCount(arguments.size(), args);
        for (int i = 0; i < arguments.size(); i++) {
            check(arguments.get(i), form.parameters().get(form == Form.SEQ ? 0 : i), depth + 1);
        }
    }

    private static Form form(LocatedJson node, Parameter kind) {
        LocatedJson ty = node.field("ty", describe(kind));
        String name = ty.string("the name of a form");
        Form form = Form.named(name).orElseThrow(() -> ty.refuse(Form.unknownMessage(name, kind)));
        if (form.kind() != kind) {
            throw node.refuse(
                    "Expected " + describe(kind) + " but found " + form.word() + ", which is " + describe(form.kind()));
        }
        if (!name.equals(form.word())) {
            ty.warn(Warning.FORM_IN_OTHER_CASE);
        }
        return form;
    }

    private static String describe(Parameter kind) {
        return kind == Parameter.EXPRESSION ? "an expression" : "a continuation";
    }
}
