package dev.sharpxml.annotation;

import dev.sharpxml.XmlConverter;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Maps a member, or its items, through a converter. It beats a converter registered on the factory. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.RECORD_COMPONENT})
public @interface XmlConvert {

    /** The converter, which needs a constructor without arguments. */
    Class<? extends XmlConverter<?, ?>> value();
}
