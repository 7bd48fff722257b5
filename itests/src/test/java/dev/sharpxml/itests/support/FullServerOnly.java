package dev.sharpxml.itests.support;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIf;

/** Skips a test of EJBs or JPA on the embedded runtime, which has neither. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIf("dev.sharpxml.itests.support.ServerKind#isFullServer")
public @interface FullServerOnly {}
