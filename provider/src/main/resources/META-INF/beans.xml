<?xml version="1.0" encoding="UTF-8"?>
<!-- A bean archive, so that CDI.current() finds the application from its classes, and so that Quarkus reads it. -->
<beans xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0" bean-discovery-mode="annotated">
  <!-- Quarkus ignores this. Elsewhere its providers must not be beans: RESTEasy injects nothing into a bean's class. -->
  <scan>
    <exclude name="dev.sharpxml.jaxrs.*"/>
  </scan>
</beans>
