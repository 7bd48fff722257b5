<?xml version="1.0" encoding="UTF-8"?>
<!-- The jar has no beans. It is a bean archive so that CDI.current() finds the application from its classes. -->
<beans xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0" bean-discovery-mode="annotated"/>
