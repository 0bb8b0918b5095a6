package froggy.course.stepper;

import froggy.lang.Exp;
import froggy.lang.Program;
import froggy.syntax.Printable;
import froggy.syntax.ShellWords;
import froggy.syntax.json.Footprint;
import froggy.syntax.json.Json;

/** The POST that a server makes at a goto. */
public record GotoRequest(Exp.Goto to, Program program) {

    public String url() {
        return "http://" + to.authority() + "/run.html";
    }

    /** The length of the body, found without writing it. */
    public long bytes() {
        return Footprint.bytesNow(program);
    }

    public String body() {
        return Json.write(program);
    }

    /**
     * A command for a POSIX shell. JSON leaves one control character as it is, DEL, which on being pasted could
     * erase the opening quote. Here it is written as an escape, which means the same to the receiver.
     */
    public String curl() {
        return "curl -H 'Content-Type: application/json' --data-binary " + ShellWords.quote(Printable.escape(body()))
                + " " + ShellWords.quote(url());
    }
}
