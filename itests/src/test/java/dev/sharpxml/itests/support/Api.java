package dev.sharpxml.itests.support;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;

/** An application that leaves finding its resources to the server. */
@ApplicationPath("api")
public class Api extends Application {}
