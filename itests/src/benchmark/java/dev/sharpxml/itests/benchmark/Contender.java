package dev.sharpxml.itests.benchmark;

import com.ctc.wstx.stax.WstxInputFactory;
import com.ctc.wstx.stax.WstxOutputFactory;
import com.fasterxml.aalto.stax.InputFactoryImpl;
import com.fasterxml.aalto.stax.OutputFactoryImpl;
import jakarta.xml.bind.JAXBException;
import java.io.ByteArrayInputStream;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.persistence.jaxb.JAXBContextFactory;
import org.glassfish.jaxb.runtime.v2.ContextFactory;

/** The libraries that are compared. Each keeps whatever its documentation says to keep between documents. */
public enum Contender {
    SHARPXML,
    JAXB_RI,
    MOXY,
    JACKSON_WOODSTOX,
    JACKSON_AALTO;

    /** Those that can map the workload. */
    static List<Contender> of(Workload workload) {
        return Stream.of(values())
                .filter(contender -> contender.canMap(workload))
                .toList();
    }

    boolean canMap(Workload workload) {
        return workload != Workload.RECORDS || (this != JAXB_RI && this != MOXY);
    }

    Binder bind(Workload workload) throws JAXBException {
        Class<?> type = workload.value.getClass();
        Class<?>[] types = {type};
        return switch (this) {
            case SHARPXML -> Binders.sharpXml(workload.factory().serializer((Type) type));
            case JAXB_RI -> Binders.jaxb(ContextFactory.createContext(types, Map.of()), type, workload.root());
            case MOXY -> Binders.jaxb(JAXBContextFactory.createContext(types, Map.of()), type, workload.root());
            case JACKSON_WOODSTOX ->
                Binders.jackson(new WstxInputFactory(), new WstxOutputFactory(), type, workload.root());
            case JACKSON_AALTO ->
                Binders.jackson(new InputFactoryImpl(), new OutputFactoryImpl(), type, workload.root());
        };
    }

    /** Fails unless this reads all the data from the common XML, and writes XML that has all of it. */
    void check(Workload workload) throws Exception {
        Binder binder = bind(workload);
        Object read = binder.read(new ByteArrayInputStream(workload.xml()));
        Object written = SHARPXML.bind(workload).read(new ByteArrayInputStream(binder.toBytes(workload.value)));
        workload.assertWhole(read, this);
        workload.assertWhole(written, this);
    }
}
