package dev.sharpxml.itests.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Path;

/**
 * Starts a server and obeys the tests, a line at a time on standard input: {@code deploy NAME} (the file
 * {@code NAME.war} in the server's directory) or {@code undeploy NAME}. The start and each command get one answer on
 * standard output; the log goes to standard error. The end of the input stops the server, so it cannot outlive the
 * tests.
 */
public final class ServerAgent {
    public static final String DONE = "done";
    public static final String FAILED = "failed";

    private ServerAgent() {}

    /** The arguments are {@code embedded} or {@code payara}, the port, and the server's directory. */
    public static void main(String[] args) {
        PrintStream answers = System.out;
        System.setOut(System.err);
        // Servers leave threads that would keep the JVM alive.
        try {
            run(args[0], Integer.parseInt(args[1]), Path.of(args[2]), answers);
            System.exit(0);
        } catch (Exception | LinkageError e) {
            System.getLogger(ServerAgent.class.getName()).log(System.Logger.Level.ERROR, "The server failed", e);
            System.exit(1);
        }
    }

    private static void run(String kind, int port, Path directory, PrintStream answers) throws Exception {
        Server server = switch (kind) {
            case "embedded" -> new EmbeddedServer(port, directory);
            case "payara" -> new PayaraMicroServer(port, directory);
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
        return switch (words[0]) {
            case "deploy" -> server.deploy(words[1], directory.resolve(words[1] + ".war"));
            case "undeploy" -> {
                server.undeploy(words[1]);
                yield true;
            }
            default -> throw new IllegalArgumentException("Unknown command: " + command);
        };
    }
}
