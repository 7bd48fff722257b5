package dev.sharpxml.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.sharpxml.XmlAttributes;
import dev.sharpxml.XmlConverter;
import dev.sharpxml.annotation.XmlAnyAttribute;
import dev.sharpxml.annotation.XmlAnyElement;
import dev.sharpxml.annotation.XmlArray;
import dev.sharpxml.annotation.XmlArrayItem;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlChoiceIdentifier;
import dev.sharpxml.annotation.XmlConvert;
import dev.sharpxml.annotation.XmlDefaultValue;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlEnum;
import dev.sharpxml.annotation.XmlIgnore;
import dev.sharpxml.annotation.XmlInclude;
import dev.sharpxml.annotation.XmlNamespaceDeclarations;
import dev.sharpxml.annotation.XmlNaming;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.annotation.XmlSchemaForm;
import dev.sharpxml.annotation.XmlText;
import dev.sharpxml.annotation.XmlType;
import org.junit.jupiter.api.Test;

/** The fluent form can say all that the annotations can. Equal values map alike, so equality is all there is to test. */
@SuppressWarnings("unused")
class XmlAttributesTest {

    abstract static class Converter implements XmlConverter<String, String> {}

    @XmlRoot(value = "r", namespace = "urn:r", nullable = false)
    @XmlType(value = "t", namespace = "", anonymous = true)
    @XmlInclude({String.class, Long.class})
    @XmlNaming(XmlNaming.Style.AS_DECLARED)
    static class Everything {
        @XmlElement(
                value = "e",
                namespace = "urn:e",
                form = XmlSchemaForm.QUALIFIED,
                nullable = true,
                order = 1,
                type = String.class,
                dataType = "token")
        @XmlElement
        @XmlAttribute(value = "a", namespace = "urn:a", form = XmlSchemaForm.UNQUALIFIED, dataType = "date")
        @XmlArray(value = "l", namespace = "urn:l", form = XmlSchemaForm.QUALIFIED, nullable = true, order = 2)
        @XmlArrayItem(value = "i", nullable = false, type = Long.class, nestingLevel = 1)
        @XmlText(type = String.class, dataType = "token")
        @XmlAnyElement(value = "w", namespace = "urn:w", order = 3)
        @XmlAnyAttribute
        @XmlChoiceIdentifier("kind")
        @XmlNamespaceDeclarations
        @XmlDefaultValue("0")
        @XmlIgnore
        @XmlEnum("")
        @XmlConvert(Converter.class)
        @Deprecated
        public Object member;
    }

    @Test
    void saysAllThatATypesAnnotationsCan() {
        XmlAttributes fluent = XmlAttributes.builder()
                .root("r")
                .namespace("urn:r")
                .nullable(false)
                .type("t")
                .namespace("")
                .anonymous(true)
                .include(String.class, Long.class)
                .naming(XmlNaming.Style.AS_DECLARED)
                .build();

        assertThat(fluent).isEqualTo(XmlAttributes.of(Everything.class.getAnnotations()));
    }

    @Test
    void saysAllThatAMembersAnnotationsCan() throws Exception {
        XmlAttributes fluent = XmlAttributes.builder()
                .element("e")
                .namespace("urn:e")
                .form(XmlSchemaForm.QUALIFIED)
                .nullable(true)
                .order(1)
                .javaType(String.class)
                .dataType("token")
                .element()
                .attribute("a")
                .namespace("urn:a")
                .form(XmlSchemaForm.UNQUALIFIED)
                .dataType("date")
                .array("l")
                .namespace("urn:l")
                .form(XmlSchemaForm.QUALIFIED)
                .nullable(true)
                .order(2)
                .arrayItem("i")
                .nullable(false)
                .javaType(Long.class)
                .nestingLevel(1)
                .text()
                .javaType(String.class)
                .dataType("token")
                .anyElement("w")
                .namespace("urn:w")
                .order(3)
                .anyAttribute()
                .choiceIdentifier("kind")
                .namespaceDeclarations()
                .defaultValue("0")
                .ignore()
                .enumValue("")
                .convert(Converter.class)
                .build();

        assertThat(fluent)
                .isEqualTo(XmlAttributes.of(Everything.class.getField("member").getAnnotations()));
    }

    @Test
    void aDefaultThatIsSpeltOutChangesNothing() {
        assertThat(XmlAttributes.builder().element().nullable(false).build())
                .isEqualTo(XmlAttributes.builder().element().build())
                .isNotEqualTo(XmlAttributes.builder().element().nullable(true).build());
    }

    @Test
    void refusesAnOptionThatTheLastAnnotationLacks() {
        assertThatIllegalStateException()
                .isThrownBy(() -> XmlAttributes.builder().attribute().order(1))
                .withMessage("@XmlAttribute has no order");
        assertThatIllegalStateException()
                .isThrownBy(() -> XmlAttributes.builder().namespace("urn:a"))
                .withMessageContaining("must follow the annotation");
    }
}
