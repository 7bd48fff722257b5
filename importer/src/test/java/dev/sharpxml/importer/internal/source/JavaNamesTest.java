package dev.sharpxml.importer.internal.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaNamesTest {
    @ParameterizedTest
    @CsvSource({
        "purchase-order, PurchaseOrder, purchaseOrder, PURCHASE_ORDER",
        "PURCHASE_ORDER, PurchaseOrder, purchaseOrder, PURCHASE_ORDER",
        "XMLFile, XMLFile, xmlFile, XML_FILE",
        "OrderIDs, OrderIDs, orderIDs, ORDER_IDS",
        "ID, ID, id, ID",
        "Class, Class, clazz, CLASS",
        "16th, Type16th, value16th, VALUE_16TH",
        "../.., Type, value, VALUE",
        "con, ConType, con, CON",
        "Größe, Größe, größe, GRÖSSE"
    })
    void makesJavasNames(String text, String type, String member, String constant) {
        assertThat(List.of(JavaNames.type(text), JavaNames.member(text), JavaNames.constant(text)))
                .containsExactly(type, member, constant);
    }

    @Test
    void makesANameOfEveryCharacter() {
        for (int c = 0; c <= Character.MAX_VALUE; c++) {
            String text = (char) c + "x" + (char) c;
            for (String name : List.of(
                    JavaNames.type(text),
                    JavaNames.member(text),
                    JavaNames.constant(text),
                    JavaNames.packageSegment(text))) {
                assertThat(JavaNames.requireIdentifier(JavaNames.field(name))).isNotEmpty();
            }
        }
    }

    @Test
    void numbersNamesThatDifferOnlyInCase() {
        NameScope scope = new NameScope();

        assertThat(Stream.of("Item", "ITEM", "Item2", "Item").map(scope::claim))
                .containsExactly("Item", "ITEM2", "Item2_2", "Item3");
    }
}
