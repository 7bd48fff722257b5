package dev.sharpxml.itests.server;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/** Payara Micro, driven through its public API: by reflection, so that only its own profile has to download it. */
final class PayaraMicroServer implements Server {
    private static final String LISTENERS =
            "configs.config.server-config.network-config.network-listeners.network-listener.";

    private final Class<?> api = Class.forName("fish.payara.micro.PayaraMicroRuntime");
    private final Object runtime;

    PayaraMicroServer(int port, Path directory) throws IOException, ReflectiveOperationException {
        Path commands = Files.write(
                directory.resolve("preboot.txt"),
                List.of(
                        "set " + LISTENERS + "http-listener.address=" + HOST,
                        "set " + LISTENERS + "https-listener.address=" + HOST));
        String[] options = {
            "--nohazelcast",
            "--disablephonehome",
            "--prebootcommandfile",
            commands.toString(),
            "--port",
            Integer.toString(port)
        };
        Object boot = Class.forName("fish.payara.micro.boot.PayaraMicroLauncher")
                .getMethod("create", String[].class)
                .invoke(null, (Object) options);
        runtime = Class.forName("fish.payara.micro.boot.PayaraMicroBoot")
                .getMethod("getRuntime")
                .invoke(boot);
    }

    @Override
    public boolean deploy(String name, Path war) throws ReflectiveOperationException {
        api.getMethod("deploy", String.class, String.class, File.class).invoke(runtime, name, name, war.toFile());
        // Payara's own answer can be true for an application that failed to start.
        return isDeployed(name);
    }

    @Override
    public void undeploy(String name) throws ReflectiveOperationException {
        if (isDeployed(name)) {
            api.getMethod("undeploy", String.class).invoke(runtime, name);
        }
    }

    private boolean isDeployed(String name) throws ReflectiveOperationException {
        return ((Collection<?>) api.getMethod("getDeployedApplicationNames").invoke(runtime)).contains(name);
    }

    @Override
    public void stop() throws ReflectiveOperationException {
        api.getMethod("shutdown").invoke(runtime);
    }
}
