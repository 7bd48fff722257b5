package dev.sharpxml.writing;

import static dev.sharpxml.testing.Reads.bytes;
import static dev.sharpxml.testing.Reads.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import java.io.ByteArrayInputStream;
import java.lang.reflect.Type;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ThreadsTest {
    public record Department(String name, List<Employee> staff) {}

    public record Employee(int id, Department leads, Employee deputy) {}

    @Test
    @Timeout(300)
    void manyThreadsMakeAndUseRecursiveMappingsAtOnce() throws Exception {
        int threads = 32;
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            for (int round = 0; round < 10; round++) {
                XmlSerializerFactory factory = Note.PLAIN.toBuilder().build();
                CyclicBarrier start = new CyclicBarrier(threads);
                List<Callable<Object>> tasks = IntStream.range(0, threads)
                        .<Callable<Object>>mapToObj(id -> () -> {
                            start.await();
                            useRecursiveMappings(factory, id);
                            return id;
                        })
                        .toList();
                for (Future<Object> done : pool.invokeAll(tasks)) {
                    done.get();
                }
            }
        } finally {
            pool.shutdownNow();
        }
    }

    /** Half of the threads enter the cycle of types at each end, and all fail now and then. */
    private static void useRecursiveMappings(XmlSerializerFactory factory, int id) {
        Employee employee = new Employee(id, new Department("d" + id, List.of(new Employee(-id, null, null))), null);
        String members = "<Name>d%d</Name><Staff><Employee><Id>%d</Id></Employee></Staff>".formatted(id, -id);
        Object value = id % 2 == 0 ? employee : employee.leads();
        String xml = id % 2 == 0
                ? "<Employee><Id>" + id + "</Id><Leads>" + members + "</Leads></Employee>"
                : "<Department>" + members + "</Department>";
        XmlSerializer<Object> serializer = factory.serializer((Type) value.getClass());
        for (int i = 0; i < 20; i++) {
            assertThat(serializer.toXml(value)).isEqualTo(xml);
            assertThat(serializer.deserialize(new ByteArrayInputStream(bytes(xml))))
                    .isEqualTo(value);
            assertThat(refusal(serializer, xml.substring(0, xml.length() - 1 - i))
                            .reason())
                    .contains("cut off");
        }
    }
}
