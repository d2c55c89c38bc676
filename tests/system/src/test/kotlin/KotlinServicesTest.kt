package dev.binderemu.system.kotlin

import android.app.Service
import android.content.ComponentName
import android.content.Context
import android.content.Intent
import android.content.ServiceConnection
import android.os.BadParcelableException
import android.os.Binder
import android.os.Bundle
import android.os.IBinder
import android.os.Parcel
import android.os.Parcelable
import android.os.Process
import android.os.ServiceManager
import dev.binderemu.testkit.Action
import dev.binderemu.testkit.BinderDevice
import dev.binderemu.testkit.BinderTest
import java.io.IOException
import java.util.concurrent.CompletableFuture
import kotlinx.parcelize.Parcelize
import kotlinx.parcelize.RawValue
import kotlinx.parcelize.parcelableCreator
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertNotEquals
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows

enum class Size { SMALL, LARGE }

sealed interface Payment : Parcelable {
    @Parcelize data object Cash : Payment

    @Parcelize data class Card(val digits: String) : Payment
}

@Parcelize data class Item(val name: String, val size: Size, val note: String?) : Parcelable

@Parcelize
data class Order(
    val items: List<Item>,
    val prices: Map<String, Double>,
    val payment: Payment,
    val gift: Boolean?,
    val token: IBinder,
    val extra: @RawValue Any?,
    val hostPid: Long = 0,
) : Parcelable

/** Sends an order back, with the pid of the JVM that has read it. */
class Shop : Binder() {
    override fun onTransact(code: Int, data: Parcel, reply: Parcel?, flags: Int): Boolean {
        val order = data.readTypedObject(parcelableCreator<Order>())!!
        reply!!.writeTypedObject(order.copy(hostPid = ProcessHandle.current().pid()), 0)
        return true
    }
}

class ShopService : Service() {
    override fun onBind(intent: Intent): IBinder = Shop()
}

object ShopMain {
    @JvmStatic
    fun main(args: Array<String>) {
        ServiceManager.addService("shop", Shop())
        Binder.joinThreadPool()
    }
}

@BinderTest
class KotlinServicesTest {
    private val order =
        Order(
            listOf(Item("tea", Size.LARGE, null), Item("bun", Size.SMALL, "warm")),
            mapOf("tea" to 2.5),
            Payment.Card("1234"),
            null,
            Binder(),
            Payment.Cash,
        )

    private fun assertEchoedByAnotherJvm(shop: IBinder) {
        val data = Parcel.obtain().apply { writeTypedObject(order, 0) }
        val reply = Parcel.obtain()
        shop.transact(IBinder.FIRST_CALL_TRANSACTION, data, reply, 0)
        val echoed = reply.readTypedObject(parcelableCreator<Order>())!!

        assertEquals(order, echoed.copy(hostPid = 0))
        assertNotEquals(ProcessHandle.current().pid(), echoed.hostPid)
    }

    @Test
    fun `blocks need no type arguments`(device: BinderDevice) {
        val process = device.process("app", 10_123)
        var uid = 0

        process.run { uid = Process.myUid() }
        val pid: Int = process.call { Process.myPid() }
        device.assertNoLeaks { process.run { Process.myPid() } }

        assertEquals(10_123, uid)
        assertEquals(process.pid(), pid)
        assertThrows<IOException> { process.run { throw IOException() } }
    }

    @Test
    fun `blocks may still have type arguments`(device: BinderDevice) {
        val process = device.process("app")

        process.run<Exception> { assertEquals(process.pid(), Process.myPid()) }
        process.run(Action<IOException> { assertEquals(process.pid(), Process.myPid()) })
        device.assertNoLeaks<Exception> {}
        assertEquals(process.pid(), process.call<Int, Exception> { Process.myPid() })
    }

    @Test
    fun `a parcelized class crosses to a forked process`(device: BinderDevice) {
        assertEchoedByAnotherJvm(device.fork(ShopMain::class.java).awaitService("shop"))
    }

    @Test
    fun `a parcelized class crosses to an app's bound service`(device: BinderDevice) {
        val manifest =
            """
            <manifest xmlns:android="http://schemas.android.com/apk/res/android" package="dev.binderemu.system.kotlin">
              <application><service android:name=".ShopService" android:process=":remote" /></application>
            </manifest>
            """.trimIndent()
        val context = device.newAppFromText(manifest).forked().install().context()
        val bound = CompletableFuture<IBinder>()
        val connection =
            object : ServiceConnection {
                override fun onServiceConnected(name: ComponentName, service: IBinder) {
                    bound.complete(service)
                }

                override fun onServiceDisconnected(name: ComponentName) {}
            }
        context.bindService(Intent(context, ShopService::class.java), connection, Context.BIND_AUTO_CREATE)

        assertEchoedByAnotherJvm(bound.get())
    }

    @Test
    fun `a parcelized class in a Bundle needs its class loader in strict mode`(device: BinderDevice) {
        device.newProcess("strict").strict(true).simulate().run {
            val parcel = Parcel.obtain()
            parcel.writeBundle(Bundle().apply { putParcelable("payment", order.payment) })
            fun read(loader: ClassLoader?): Payment? {
                parcel.setDataPosition(0)
                return parcel.readBundle(loader)!!.getParcelable("payment", Payment::class.java)
            }

            assertThrows<BadParcelableException> { read(null) }
            assertEquals(order.payment, read(javaClass.classLoader))
        }
    }
}
