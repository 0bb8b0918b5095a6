package froggy.console.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import froggy.server.web.support.HttpStatusException;
import java.util.List;
import org.junit.jupiter.api.Test;

class FormFieldsTest {

    @Test
    void decodesWhatABrowserSends() {
        FormFields form = form("surname=x&&name=caf%C3%a9+au%2Blait&source=a%0D%0Ab%3D%26&name=second&action");

        assertThat(form.get("name")).isEqualTo("café au+lait");
        assertThat(form.get("source")).isEqualTo("a\nb=&");
        assertThat(form.get("action")).isEmpty();
    }

    @Test
    void namesTheFieldThatIsMalformed() {
        for (String body : List.of("name=%", "name=%4&x=1", "name=%zz", "name=%é")) {
            assertThatThrownBy(() -> form(body).get("name"))
                    .isInstanceOf(HttpStatusException.class)
                    .hasMessage("Expected two hex digits after each % in the field name");
        }
        assertThatThrownBy(() -> form("name=caf%E9").get("name")).hasMessage("Expected UTF-8 in the field name");
    }

    private static FormFields form(String body) {
        return new FormFields(body.getBytes(UTF_8));
    }
}
