package froggy.server.config;

import java.util.Locale;

/** Every setting, with its default. SettingsTest checks web.xml and docs/reference/settings.md against this list. */
public enum Setting {
    PORT("8054", "N", "The port that serve listens on; 0 takes a free one"),
    PUBLIC_URL("", "URL", "This server's address as others see it, for links and for travellers to come home to"),
    DATA_DIR("", "DIR", "The folder where programs are kept"),
    MAX_PROGRAMS("1000000", "N", "The most programs to hold, stranded ones included"),
    MAX_PROGRAMS_PER_SENDER("", "N", "The most of them that may have come from one address"),
    MAX_BODY_BYTES("1048576", "N", "The largest program to accept"),
    BODY_TIMEOUT("15", "SECONDS", "How long a whole upload may take"),
    MAX_CONCURRENT_REQUESTS("512", "N", "The most programs being read or stored at once"),
    OVER_LIMIT("block", "POLICY", "What happens to one more: block, kill-new or kill-old"),
    GOTO_ALLOW("", "LIST", "The only hosts and CIDR ranges that gotos may lead to"),
    GOTO_GIVE_UP("86400", "SECONDS", "How long to try a goto before stranding the program"),
    HISTORY("1000", "N", "How many ended programs to remember"),
    HTDOCS("", "DIR", "Folders of static files to serve, searched in order"),
    ROSTER("", "FILE", "A CSV file of a class's servers, to watch and to show on class.html"),
    NAME_COLUMN("", "COLUMN", "The roster's column of names, by heading or number, if Froggy cannot tell"),
    SERVER_COLUMN("", "COLUMN", "The roster's column of servers, likewise"),
    TRAVELLERS("", "SECONDS", "The time between two travellers for each server on the roster"),
    CALLBACK(
            "",
            "HOST:PORT",
            "Where the class's servers send the gotos of a check; by default a free port on public-url's host"),
    STAGE_WEIGHTS("", "STAGE=N,...", "How the stages of a check share its points"),
    GRADEBOOK_WEIGHTS(
            "check=50,uptime=25,travellers=25", "PART=N,...", "The points for each part of gradebook.csv's total"),
    DATABASE_URL("", "URL", "A PostgreSQL database to share with other nodes, in place of data-dir");

    private final String defaultValue;
    private final String valueLabel;
    private final String description;

    Setting(String defaultValue, String valueLabel, String description) {
        this.defaultValue = defaultValue;
        this.valueLabel = valueLabel;
        this.description = description;
    }

    /** Such as {@code data-dir}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The name as a context parameter and as a system property. */
    public String property() {
        return "froggy." + key();
    }

    public String environmentVariable() {
        return "FROGGY_" + name();
    }

    public String defaultValue() {
        return defaultValue;
    }

    public String valueLabel() {
        return valueLabel;
    }

    public String description() {
        return description;
    }
}
