package dev.sharpxml.sample;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;

/** There is nothing to register: the server finds SharpXml in {@code WEB-INF/lib}. */
@ApplicationPath("api")
public class SampleApplication extends Application {}
