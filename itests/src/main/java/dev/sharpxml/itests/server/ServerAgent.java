package dev.sharpxml.itests.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Path;

/**
 * Starts a server and obeys the tests, a line at a time on standard input: {@code deploy FILE} or
 * {@code undeploy FILE}, for a WAR or an EAR in the server's directory. The start and each command get one answer on
 * standard output; the log goes to standard error. The end of the input stops the server, so it cannot outlive the
 * tests.
 */
public final class ServerAgent {
    public static final String DONE = "done";
    public static final String FAILED = "failed";

    private ServerAgent() {}

    /** The arguments are the kind of server, the port, the server's directory, and where it is installed. */
    public static void main(String[] args) {
        PrintStream answers = System.out;
        System.setOut(System.err);
        // Servers leave threads that would keep the JVM alive.
        try {
            run(args[0], Integer.parseInt(args[1]), Path.of(args[2]), args[3], answers);
            System.exit(0);
        } catch (Exception | LinkageError e) {
            System.getLogger(ServerAgent.class.getName()).log(System.Logger.Level.ERROR, "The server failed", e);
            System.exit(1);
        }
    }

    private static void run(String kind, int port, Path directory, String location, PrintStream answers)
            throws Exception {
        Server server = switch (kind) {
            case "embedded" -> new EmbeddedServer(port, directory);
            case "payara" -> new PayaraMicroServer(port, directory);
            case "liberty" -> new LibertyServer(port, directory, Path.of(location));
            default -> throw new IllegalArgumentException("Unknown server: " + kind);
        };
        answers.println(DONE);
        var commands = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = commands.readLine(); line != null; line = commands.readLine()) {
            answers.println(obey(line, server, directory) ? DONE : FAILED);
        }
        server.stop();
    }

    private static boolean obey(String command, Server server, Path directory) throws Exception {
        String[] words = command.split(" ", 2);
        String name = words[1].substring(0, words[1].lastIndexOf('.'));
        return switch (words[0]) {
            case "deploy" -> server.deploy(name, directory.resolve(words[1]));
            case "undeploy" -> {
                server.undeploy(name);
                yield true;
            }
            default -> throw new IllegalArgumentException("Unknown command: " + command);
        };
    }
}
