package dev.colla.engine;

/** Is told of everything that an engine hears and does, in time order. */
@FunctionalInterface
public interface Listener {
    /** Takes an event. The object is used again after this returns, so keep its values, not the object. */
    void on(Event event);
}
