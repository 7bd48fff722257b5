package dev.sharpxml.mapping.declared;

import static dev.sharpxml.testing.Mappings.assertMaps;
import static dev.sharpxml.testing.Mappings.plain;

import dev.sharpxml.annotation.XmlNaming;
import org.junit.jupiter.api.Test;

class PackageNamingTest {

    record Plain(String firstName) {}

    @XmlNaming(XmlNaming.Style.PASCAL_CASE)
    record Raised(String firstName) {}

    @Test
    void aPackagesNamingBeatsTheFactorysButNotATypes() {
        assertMaps(plain(Plain.class), new Plain("a"), "<Plain><firstName>a</firstName></Plain>");
        assertMaps(plain(Raised.class), new Raised("a"), "<Raised><FirstName>a</FirstName></Raised>");
    }
}
