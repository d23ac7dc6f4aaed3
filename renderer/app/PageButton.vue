<script setup lang="ts">
import type { Component } from 'vue';
import { useNavigation, type Page } from './navigation.ts';

defineProps<{ page: Page; label: string; icon: Component }>();

const navigation = useNavigation();
</script>

<template>
  <button class="plain choice" :aria-current="navigation.page === page" @click="navigation.page = page">
    <component :is="icon" aria-hidden="true" />{{ label }}
  </button>
</template>
