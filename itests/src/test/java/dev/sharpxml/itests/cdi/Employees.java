package dev.sharpxml.itests.cdi;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;

import dev.sharpxml.itests.model.Later;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.container.AsyncResponse;
import jakarta.ws.rs.container.Suspended;
import jakarta.ws.rs.core.Response;
import java.util.concurrent.CompletionStage;

/** Selects a profile in each place where one can stand. */
@Path("employees")
@Produces(APPLICATION_XML)
@RequestScoped
public class Employees {
    @POST
    public Employee echo(Employee employee) {
        return employee;
    }

    @POST
    @Path("method")
    @XmlProfile("legacy")
    public Employee onMethod(Employee employee) {
        return employee;
    }

    @POST
    @Path("parameter")
    public Employee onParameter(@XmlProfile("legacy") Employee employee) {
        return employee;
    }

    @Path("legacy")
    @Produces(APPLICATION_XML)
    @XmlProfile("legacy")
    @RequestScoped
    public static class OnClass {
        @POST
        public Employee echo(Employee employee) {
            return employee;
        }

        @POST
        @Path("late")
        public CompletionStage<Response> late(Employee employee) {
            return Later.supply(() -> Response.ok(employee).build());
        }

        @POST
        @Path("suspended")
        public void suspended(Employee employee, @Suspended AsyncResponse response) {
            Later.supply(() -> response.resume(employee));
        }
    }
}
