package dev.binderemu.examples.spring.shop;

import android.os.Binder;
import dev.binderemu.examples.spring.Shop;
import dev.binderemu.examples.spring.Warehouse;
import dev.binderemu.starter.BinderCallException;
import dev.binderemu.starter.BinderClient;
import dev.binderemu.starter.BinderService;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;

@BinderService("shop")
class TeaShop implements Shop {
    private static final Logger log = LoggerFactory.getLogger(TeaShop.class);
    private static final List<String> TEAS = List.of("assam", "sencha", "oolong");

    private final Warehouse warehouse;
    private final Map<String, Integer> sales = new ConcurrentHashMap<>();
    private int orders;

    TeaShop(@BinderClient("warehouse") Warehouse warehouse) {
        this.warehouse = warehouse;
    }

    @Override
    public Map<String, Integer> sales() {
        return sales;
    }

    @Scheduled(fixedDelayString = "${example.pause:2s}")
    void sell() {
        orders++;
        Warehouse.Order order = new Warehouse.Order(orders, TEAS.get(orders % TEAS.size()), 1 + orders % 4);
        try {
            String shelf = warehouse.reserve(order, this::shipped).shelf();
            sales.merge(order.product(), order.quantity(), Integer::sum);
            log.info("Order {}: reserved {} {} on shelf {}", order.number(), order.quantity(), order.product(), shelf);
        } catch (BinderCallException | IllegalStateException e) {
            log.warn("Order {}: {}", order.number(), e.getMessage());
        }
    }

    private void shipped(Warehouse.Order order) {
        log.info("Order {}: shipped, says uid {}", order.number(), Binder.getCallingUid());
    }
}
