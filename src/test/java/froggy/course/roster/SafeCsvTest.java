package froggy.course.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SafeCsvTest {
    @Test
    void noCellStartsAFormula() {
        List<String> cells = List.of("=1+1", "+1", "-1", "@A1", " =1", "\t=1", "\r=1", "a;=1", "\uff1d1");
        assertThat(SafeCsv.format(List.of(cells))).isEqualTo("'=1+1,'+1,'-1,'@A1,' =1,\\t=1,\\r=1,a;'=1,'\uff1d1\r\n");
    }

    @Test
    void ordinaryCellsAreOnlyQuoted() {
        assertThat(SafeCsv.format(List.of(List.of("Lovelace, Ada", "Jean-Luc \"JL\"", "0.5", ""), List.of("Zoë"))))
                .isEqualTo("\"Lovelace, Ada\",\"Jean-Luc \"\"JL\"\"\",0.5,\r\nZoë\r\n");
    }
}
