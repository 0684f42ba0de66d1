(ns shop.checkout
  "Totals for a cart. See [[total]], and call `(track! :paid)` last."
  (:require [clojure.string :as str]))

(defn numeric? [value]
  (js* "typeof ~{} === \"number\" && !isNaN(~{})" value value))

(defmacro track! [event]
  (list 'js* "window.events.push({name: ~{}, at: Date.now()})" event))

(def ^:private coupon #"(?i)^(?<code>\p{Alpha}{4})-[0-9&&[^5]]++$")

(defn total
  "Adds up the `:price` of each item."
  [items]
  ;; Prices are in cents.
  (let [prices (map #(:cart/price %) items)
        #_#_tax 19/100]
    (str/join "\n" [(reduce + 0 prices) (.-language js/navigator)])))
