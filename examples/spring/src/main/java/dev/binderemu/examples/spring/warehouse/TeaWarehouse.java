package dev.binderemu.examples.spring.warehouse;

import android.os.Binder;
import dev.binderemu.examples.spring.Shop;
import dev.binderemu.examples.spring.Warehouse;
import dev.binderemu.starter.BinderCallException;
import dev.binderemu.starter.BinderClient;
import dev.binderemu.starter.BinderService;
import java.util.Locale;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;

@BinderService("warehouse")
class TeaWarehouse implements Warehouse {
    private static final Logger log = LoggerFactory.getLogger(TeaWarehouse.class);

    private final Shop shop;
    private int reports;

    TeaWarehouse(@BinderClient("shop") Shop shop) {
        this.shop = shop;
    }

    @Override
    public Reservation reserve(Order order, Tracker tracker) {
        log.info(
                "Shipping order {} for pid {}, uid {}", order.number(), Binder.getCallingPid(), Binder.getCallingUid());
        tracker.shipped(order);
        return new Reservation(order.product().substring(0, 1).toUpperCase(Locale.ROOT));
    }

    @Scheduled(fixedDelayString = "${example.pause:2s}")
    void report() {
        reports++;
        try {
            log.info("Report {}: the shop has sold {}", reports, shop.sales());
        } catch (BinderCallException | IllegalStateException e) {
            log.warn("Report {}: {}", reports, e.getMessage());
        }
    }
}
