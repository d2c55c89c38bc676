package dev.binderemu.system.sdk

import android.os.Binder
import android.os.Bundle
import android.os.Handler
import android.os.IBinder
import android.os.IInterface
import android.os.Looper
import android.os.Message
import android.os.Messenger
import android.os.Parcel
import android.os.RemoteCallbackList
import android.os.ResultReceiver
import android.util.ArrayMap
import android.util.SparseArray
import java.io.FileDescriptor
import java.io.PrintWriter

class Forwarder(target: IBinder) : IBinder by target

class Echo : Binder(), IInterface {
    override fun asBinder(): IBinder? = this

    override fun onTransact(code: Int, data: Parcel, reply: Parcel?, flags: Int) = true

    override fun dump(fd: FileDescriptor, out: PrintWriter, args: Array<out String>?) {}
}

class Replier : Handler(Looper.getMainLooper()) {
    override fun handleMessage(message: Message) {
        message.replyTo.send(Message.obtain(null, message.obj.hashCode(), message.data.size(), 0))
        message.target.removeCallbacksAndMessages(null)
    }
}

class Results : ResultReceiver(null) {
    override fun onReceiveResult(code: Int, data: Bundle) {}
}

class Listeners : RemoteCallbackList<Echo>() {
    override fun onCallbackDied(callback: Echo?, cookie: Any) {}
}

fun connect(binder: IBinder?) = Messenger(binder)

fun lookUp(array: SparseArray<String>, map: ArrayMap<String?, String?>) = array[1].length + map.keyAt(0).hashCode()
