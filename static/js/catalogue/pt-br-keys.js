// Made from django.po by scripts/translations.py.
export default {
"Close": "Fechar",
"Secret edit link: {name}": "Link secreto de edição: {name}",
"Send this link to yourself now, so that you do not lose it.": "Mande este link para você agora, para não perder.",
"Send it to myself": "Mandar para mim",
"The link may have been replaced. Keep both the one above and this one: {link}": "Talvez o link tenha sido trocado. Guarde o de cima e também este: {link}",
"Edit links": "Links de edição",
"This browser's storage is blocked or full. Copy each secret link and keep it, or you may not be able to edit its parcel again.": "O armazenamento deste navegador está bloqueado ou cheio. Copie e guarde cada link secreto, ou talvez você não consiga mais editar o terreno.",
"This browser holds too many parcels to keep a spare key for these, and may forget them. Keep their secret links, or export the list in My parcels.": "Este navegador tem terrenos demais para guardar uma chave reserva destes, e pode esquecer deles. Guarde os links secretos, ou exporte a lista em Meus terrenos.",
"Download the links": "Baixar os links",
"Keep the edit links": "Guarde os links de edição",
"No spare key: keep its edit link.": "Sem chave reserva: guarde o link de edição.",
"Parcels that you saved before may appear when there is a connection.": "Terrenos que você salvou antes podem aparecer quando houver conexão.",
"This browser refuses cookies, so it may forget these parcels. Export the list, or keep the edit links.": "Este navegador recusa cookies, e por isso pode esquecer estes terrenos. Exporte a lista, ou guarde os links de edição.",
"This browser holds too many parcels to keep a spare key for each. Without one: {count}. Export the list, or forget those that you no longer need.": "Este navegador tem terrenos demais para guardar uma chave reserva de cada um. Sem chave reserva: {count}. Exporte a lista, ou esqueça os que você não usa mais.",
"Forgetting a parcel needs a connection. Try again later.": "Para esquecer um terreno é preciso ter conexão. Tente de novo mais tarde.",
"Forget on this device?": "Esquecer neste aparelho?",
"“{name}” leaves this list, and is not deleted. To edit it again you will need this link.": "“{name}” sai desta lista, mas não é excluído. Para editar de novo, você vai precisar deste link.",
"Secret edit link": "Link secreto de edição",
"Forget on this device": "Esquecer neste aparelho",
"Forget “{name}” on this device": "Esquecer “{name}” neste aparelho"
};
