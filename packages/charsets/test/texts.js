// The rows of each table in samples/, which is this text passed through `iconv -f UTF-8 -t LABEL`. The wording is our own.
const ROWS = {
  'windows-1250': ['Paweł mieszka w Łodzi', 'Zamówienie zostało wysłane', 'Proszę sprawdzić ilość książek'],
  'windows-1251': ['Заказ отправлен вчера', 'Проверьте адрес доставки', 'Счёт оплачен полностью'],
  'windows-1252': ['Commande expédiée hier', 'Vérifiez l’adresse du château', 'Reçu payé à la livraison'],
  'windows-1253': ['Η παραγγελία στάλθηκε χθες', 'Ελέγξτε τη διεύθυνση', 'Άνοιγμα του λογαριασμού'],
  'windows-1254': ['Sipariş dün gönderildi', 'Teslimat adresini doğrulayın', 'Fatura İstanbul’da ödenmiş'],
  'windows-1255': ['ההזמנה נשלחה אתמול', 'נא לבדוק את הכתובת', 'החשבון שולם במלואו'],
  'windows-1256': ['تم إرسال الطلب أمس', 'يرجى التحقق من العنوان', 'تم دفع الفاتورة بالكامل'],
  'windows-1257': ['Užsakymas išsiųstas vakar', 'Patikrinkite pristatymo adresą', 'Sąskaita apmokėta į banką'],
  'windows-874': ['ส่งสินค้าแล้วเมื่อวานนี้', 'กรุณาตรวจสอบที่อยู่', 'ชำระเงินเรียบร้อยแล้ว'],
  'iso-8859-2': ['Paweł mieszka w Łodzi', 'Zamówienie zostało wysłane', 'Proszę sprawdzić ilość książek'],
  'iso-8859-5': ['Заказ отправлен вчера', 'Проверьте адрес доставки', 'Счёт оплачен полностью'],
  ibm866: ['Заказ отправлен вчера', 'Проверьте адрес доставки', 'Счёт оплачен полностью'],
  'koi8-r': ['Заказ отправлен вчера', 'Проверьте адрес доставки', 'Счёт оплачен полностью'],
  'koi8-u': ['Замовлення надіслано вчора', 'Перевірте свої дані', 'Рахунок є повністю сплаченим'],
  gbk: ['订单已于昨天发出', '请检查收货地址', '发票已经全部付清'],
  gb18030: ['订单已于昨天发出', '请检查𠮷先生的收货地址', '发票已经全部付清'],
  big5: ['訂單已於昨天寄出', '請檢查收件地址', '發票已經全部付清'],
  shift_jis: ['注文は昨日発送されました', '住所の表示を確認してください', '請求書は支払い済みです'],
  'euc-jp': ['注文は昨日発送されました', '住所の表示を確認してください', '請求書は支払い済みです'],
  'iso-2022-jp': ['注文は昨日発送されました', '住所の表示を確認してください', '請求書は支払い済みです'],
  'euc-kr': ['주문이 어제 발송되었습니다', '배송 주소를 확인하세요', '청구서가 모두 결제되었습니다'],
};

export const TEXTS = Object.fromEntries(
  Object.entries(ROWS).map(([label, rows]) => [label, `id;note\n${rows.map((row, id) => `${id};${row}\n`).join('')}`]),
);
