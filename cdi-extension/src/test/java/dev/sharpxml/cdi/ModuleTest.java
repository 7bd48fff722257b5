package dev.sharpxml.cdi;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ModuleTest {
    @Test
    void exportsItsApiAndProvidesTheExtension() {
        ModuleDescriptor module = ModuleFinder.of(Path.of("target", "classes"))
                .find("dev.sharpxml.cdi")
                .orElseThrow()
                .descriptor();

        assertThat(module.exports()).map(ModuleDescriptor.Exports::source).containsExactly("dev.sharpxml.cdi");
        assertThat(module.provides())
                .flatMap(ModuleDescriptor.Provides::providers)
                .containsExactly(XmlSerializerExtension.class.getName());
    }
}
