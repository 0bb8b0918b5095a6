package froggy.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.openqa.selenium.WebElement;

/** Measures a page in the browser against WCAG AA. */
public final class Legibility {
    private static final double MIN_CONTRAST = 4.5;

    /** Gives each visible text's colour and centre, and then hides it, so that a screenshot shows what is behind. */
    private static final String TEXTS = """
            document.getAnimations().forEach(animation => animation.finish());
            const pen = new OffscreenCanvas(1, 1).getContext("2d", {willReadFrequently: true});
            const texts = [];
            const note = (text, color, box) => {
              pen.fillStyle = color;
              pen.fillRect(0, 0, 1, 1);
              const [r, g, b] = pen.getImageData(0, 0, 1, 1).data;
              texts.push([text, r << 16 | g << 8 | b, Math.floor(box.x + box.width / 2), Math.floor(box.y + box.height / 2)]);
            };
            const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
            while (walker.nextNode()) {
              const node = walker.currentNode, owner = node.parentElement, range = new Range();
              range.selectNode(node);
              const box = range.getClientRects()[0];
              if (box && node.data.trim() && owner.checkVisibility() && !owner.closest("[class*=visually-hidden]")) {
                const style = getComputedStyle(owner);
                note(node.data.trim(), owner instanceof SVGElement ? style.fill : style.color, box);
              }
            }
            for (const field of document.querySelectorAll(".form-control")) {
              note(field.id, getComputedStyle(field, field.value ? null : "::placeholder").color, field.getBoundingClientRect());
            }
            const sheet = new CSSStyleSheet();
            sheet.replaceSync(`*, ::placeholder { color: transparent !important; transition: none !important }
                text { fill: transparent !important }`);
            document.adoptedStyleSheets = [sheet];
            return texts;
            """;

    private Legibility() {}

    /** The texts with too little contrast. The whole page must be in the window. */
    public static List<String> faintTexts(Browser browser) throws IOException {
        List<?> texts = (List<?>) browser.script(TEXTS);
        BufferedImage behind = ImageIO.read(new ByteArrayInputStream(browser.screenshot()));
        browser.script("document.adoptedStyleSheets = []");
        assertThat(texts).isNotEmpty();
        List<String> faint = new ArrayList<>();
        for (Object entry : texts) {
            List<?> text = (List<?>) entry;
            double ink = luminance(number(text, 1)) + 0.05;
            double paper = luminance(behind.getRGB(number(text, 2), number(text, 3))) + 0.05;
            double contrast = Math.max(ink, paper) / Math.min(ink, paper);
            if (contrast < MIN_CONTRAST) {
                faint.add(text.get(0) + ": " + contrast);
            }
        }
        return faint;
    }

    /** The links and controls for which the browser finds no name to read out. */
    public static List<String> unnamedControls(Browser browser) {
        List<String> unnamed = new ArrayList<>();
        for (Object found : (List<?>) browser.script("""
                return [...document.querySelectorAll("a, button, input, textarea, summary, [role=img]")]
                    .filter(control => control.checkVisibility())""")) {
            WebElement control = (WebElement) found;
            if (control.getAccessibleName().isBlank()) {
                unnamed.add(control.getDomProperty("outerHTML"));
            }
        }
        return unnamed;
    }

    public static boolean scrollsSideways(Browser browser) {
        return (Boolean)
                browser.script("return document.documentElement.scrollWidth > document.documentElement.clientWidth");
    }

    private static int number(List<?> list, int index) {
        return ((Number) list.get(index)).intValue();
    }

    private static double luminance(int rgb) {
        return 0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8) + 0.0722 * linear(rgb);
    }

    private static double linear(int channel) {
        double level = (channel & 0xff) / 255.0;
        return level <= 0.04045 ? level / 12.92 : Math.pow((level + 0.055) / 1.055, 2.4);
    }
}
